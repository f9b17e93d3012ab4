import type { Topic } from './verifier';

const FAULT = String.raw`invalid|illegal|malformed|wrong|incorrect|bad|unexpected|unknown|untrusted|unsupported|unrecogni[sz]ed|mismatch\w*|missing|fail(?:ed|ure)|rejected|(?:(?:can)?not|\w{2,6}n't) (?:be )?(?:valid|verif|allowed|accepted|trusted|match|found|supported|satisfied)\w*|(?:unable to|cannot|fails? to) (?:find|verify|validate|match)`;
/** A few words of the same clause. */
const GAP = String.raw`[ :()'"\x60]{1,4}(?:[\w-]{1,40}[ ()'"\x60]{1,4}){0,5}`;
const TOKEN = 'token|jwt|assertion';

/** A name that is being given a value, as in a decoded payload, is no complaint. */
function faultOf(subject: string): RegExp {
  const named = String.raw`(?:${subject})\b(?!["']\s?:|\s?=)`;
  return new RegExp(String.raw`\b(?:(?:${FAULT})${GAP}${named}|${named}${GAP}(?:${FAULT})\b)`, 'i');
}

const CANNOT = String.raw`(?:unable to|cannot|can't|could not|couldn't|failed to|error(?: while)?)`;
const CLAIM = 'aud|iss|exp|iat|nbf|sub|jti|nonce|azp|typ|scope';
const CREDENTIAL = '(?:authori[sz]ation (?:header|token)|(?:auth|bearer|access) token|jwt(?: token)?)';
const CLAUSE_ENDS = String.raw`(?= ?(?:[^\w\s]|$)| (?:in|from)\b)`;

const anyOf = (...sources: string[]) => new RegExp(String.raw`\b(?:${sources.join('|')})`, 'i');

/** Everyday words, which count only in a line that also has these. */
export const CALLED_AN_ERROR =
  /\b(?:err|errors?|exception|fail\w*|unauthori[sz]ed|40[013])\b|"(?:message|msg|detail)"/i;
const OF_A_TOKEN = /\b(?:token|jwt|assertion|claims?)\b/i;

/** For words that logs also have when all is well: the line tells of an error, and holds `also`. */
const inAnError = (also = '') =>
  new RegExp(
    String.raw`^(?!.*\b(?:info|debug|trace|warn(?:ing)?)\b)(?=.*(?:\b(?:err|errors?|exception|failed\b(?!=)|unauthori[sz]ed|forbidden|40[13])\b|"(?:message|msg|detail)"))(?=.*(?:${also}))`,
    'i',
  );

/** A group in the pattern is the claim's name. */
export type Guess = [about: Topic, subject: string, pattern: RegExp, beside?: RegExp];

/** What an error that the catalogue lacks may be about, the most telling first. */
export const GUESSES: Guess[] = [
  [
    'key-set',
    'the key set',
    anyOf(
      String.raw`${CANNOT} (?:fetch|retriev|load|get|download|refresh)\w* (?:\w+ ){0,2}(?:jwks?|(?:web )?key set)\b`,
    ),
  ],
  [
    'key-set',
    'the key set',
    /^(?=.*\b(?:ECONNREFUSED|ENOTFOUND|ETIMEDOUT|connection refused|no such host)\b).*(?:\bjwks|openid-connect\/certs|openid-configuration)/i,
  ],
  ['audience', 'the audience', faultOf('audiences?|aud')],
  [
    'audience',
    'the audience',
    /\b(?:token|jwt) (?:was |is )?not (?:issued|intended|meant) for (?:th\w+ )?(?:audience|client|app|api|resource)/i,
  ],
  ['audience', 'the audience', /\b(?:aud|audience)\W? claim\b.{0,30}\bmust\b/i, /\b(?:error|failed|body|40[013])\b/i],
  ['issuer', 'the issuer', /\b(?:iss|issuer)\W? claim\b.{0,30}\bmust\b/i, /\b(?:error|failed|body|40[013])\b/i],
  ['issuer', 'the issuer', faultOf('issuers?|iss')],
  ['issuer', 'the issuer', /\bissued by (?:a different|another|an un)|\btoken (?:was |is )?not issued by/i],
  [
    'early',
    'a time ahead',
    /\b(?:token|jwt|assertion|iat|nbf)\b.{0,40}\b(?:not (?:valid yet|yet valid)|used (?:before|too early))|\b(?:issued|iat|nbf)\b.{0,30}\bfuture\b/i,
  ],
  [
    'expired',
    'expiry',
    new RegExp(
      String.raw`\b(?:${TOKEN}|signature) (?:(?:has|is|was) )?expired\b(?! or (?:is )?invalid)|(?<! or )\bexpired (?:jwt|signature)`,
      'i',
    ),
  ],
  ['expired', 'expiry', anyOf(String.raw`(?:${TOKEN}) (?:is )?used too late\b`)],
  [
    'own-key',
    'the verifier’s own key',
    anyOf(
      String.raw`${CANNOT} (?:parse|deserialize|read|decode|import) (?:\w+ ){0,3}(?:(?:public|verification|rsa|ec) key|key data)\b`,
      String.raw`key (?:\w+ ){0,2}must be (?:an? )?pem`,
      String.raw`invalid key spec exception|algid parse error|(?:PEM|DECODER) routines`,
    ),
    inAnError(),
  ],
  ['key-type', 'the verifier’s own key', /\bkey must be a string,? (?:or )?a buffer/i, CALLED_AN_ERROR],
  ['key-type', 'the verifier’s own key', /^\W*key (?:is )?of (?:an? |the )?(?:invalid|wrong) type\b/i],
  [
    'no-key',
    'the verifier’s own key',
    anyOf(
      String.raw`(?:lacks|missing|no|empty) jwt (?:secret|(?:signing |verification )?key)\b`,
      String.raw`jwt (?:secret|(?:signing |verification )?key) (?:is |was )?(?:missing|empty|not (?:set|defined|configured|provided))`,
      String.raw`jwt (?:is )?not configur`,
    ),
    inAnError(),
  ],
  [
    'scope',
    'a scope or role',
    anyOf(
      String.raw`insufficient (?:\w+ )?(?:scopes?|permissions?|privileges)\b`,
      String.raw`(?:missing|lacks?|(?:not|n't) (?:contain|have|include)) (?:(?:the|these|following|an?|any|of|required|necessary|needed) ){0,3}(?:scopes?|roles?|permissions?)\b(?! claim)`,
      String.raw`scopes? (?:is |are )?insufficient`,
    ),
    inAnError(String.raw`token|jwt|o ?auth|bearer|insufficient scope|(?:403|forbidden).*(?:scope|role)`),
  ],
  [
    'revoked',
    'a revoked token',
    anyOf(
      String.raw`(?<!refresh |old )(?:${TOKEN}) (?:(?:has been|is|was) )?(?:revoked|blacklisted|blocklisted|denylisted|invalidated)\b(?! or)`,
      String.raw`(?<!or )(?:revoked|blacklisted) (?:${TOKEN})\b`,
    ),
    inAnError(),
  ],
  [
    'claim-missing',
    'a missing claim',
    anyOf(
      String.raw`missing (?:(?:the|an?|required|claim):? ){0,3}\W?(${CLAIM})\b`,
      String.raw`(${CLAIM})\W? (?:claim )?(?:is )?(?:missing|required|not (?:found|present))\b`,
    ),
    OF_A_TOKEN,
  ],
  ['early', 'a time ahead', faultOf('(nbf)')],
  ['lifetime', 'the token’s times', faultOf('exp|iat')],
  ['lifetime', 'the token’s times', /\bcheck the \W?(?:exp|iat|nbf)\W? claim/i],
  ['kid', 'the key', /\bno (?:suitable|usable|matching) (?!cache)(?:\w+ )?(?:key|jwk)s?\b/i],
  [
    'kid',
    'the key',
    anyOf(
      String.raw`${CANNOT} (?:find|locate|resolve) (?:an? |the )?(?:matching|suitable|verification|public) (?:\w+ )?key\b`,
      String.raw`public key (?:\S{1,99} )?not found`,
    ),
    CALLED_AN_ERROR,
  ],
  ['kid', 'the kid', faultOf('kid|key id|signing key')],
  [
    'shape',
    'the token’s form',
    /\b(?:found|got|has) \d (?:parts|segments)\b|\bnumber of (?:parts|segments)\b/i,
    OF_A_TOKEN,
  ],
  [
    'shape',
    'the token’s encoding',
    /^(?!.*\b(?:secret|key|field)\b).*\b(?:(?:invalid|illegal|malformed|bad) base ?64|decod.{0,40}\bmalformed utf-?8)/i,
    inAnError(),
  ],
  ['algorithm', 'the algorithm', faultOf('alg|algorithm(?! fail)|signing method')],
  ['signature', 'the signature', faultOf('signature')],
  [
    'signature',
    'the signature',
    /\bJWS\W{1,3}verification fail|\bsignature (?:verification )?exception\b|\bsignature verification error\b|\bverify with any of the keys\b/i,
  ],
  ['claim-value', 'a claim', faultOf('(sub|nonce|azp|typ)(?!-)'), OF_A_TOKEN],
  [
    'no-token',
    'a missing token',
    anyOf(
      `(?:missing|no) ${CREDENTIAL}(?: (?:was )?(?:provided|found|present))?${CLAUSE_ENDS}`,
      `${CREDENTIAL} (?:is |was )?(?:missing|not (?:provided|found|present))${CLAUSE_ENDS}`,
    ),
    CALLED_AN_ERROR,
  ],
];

/** As `GUESSES`, for an error that says no more than that it refuses. */
export const VAGUE_GUESSES: Guess[] = [
  ['any', 'the token', faultOf(`${TOKEN}|claims?|sub|jti|bearer|authentication|authori[sz]ation|credentials`)],
  [
    'any',
    'the token',
    /\b(?:unauthori[sz]ed|unauthenticated|not authori[sz]ed|forbidden)\b|\bHTTP\/[\d.]+ 403\b|\b(?:token|jwt)\b.{0,20} (?:error|exception): /i,
  ],
  [
    'any',
    'the token',
    anyOf(
      String.raw`(?:auth(?:entication|ori[sz]ation)|log ?in|sign-?in)\b(?: \w+){0,3} fails\b`,
      String.raw`(?:refuses|rejects) (?:\w+ ){0,4}(?:${TOKEN})s?\b`,
      String.raw`(?:${TOKEN})s? (?:(?:is|are|was|were|gets?|being|always) ){1,2}refused\b`,
      String.raw`access denied\W{1,3}403\b|403\W{1,3}access denied|(?:comes? back|answers|gives|fails with)(?: an?| with)? 40[13]\b|401 when\b`,
      String.raw`authori[sz]ation (?:error|exception)\b|error \(auth\/[a-z-]+\)`,
    ),
  ],
  [
    'any',
    'the request',
    /\b(?:(?:status|response|error) code|(?:status|response|HTTP) error)\W{1,3}400\b/i,
    inAnError(),
  ],
];
