import { anyOf, sequence } from '../patterns';
import type { Topic } from './verifier';

/** A way to recognise an error message that is not in the catalogue. Each has examples in guesses.test.js. */
export interface Guess {
  id: string;
  about: Topic;
  /** Completes "an error about …". */
  subject: string;
  /** Tried on each line. A group in it is the claim's name. */
  pattern: RegExp;
  /** The line must match this too. */
  beside?: RegExp;
}

/** Any of the phrases, at the start of a word. */
const phrases = (...parts: RegExp[]) => sequence([/\b/, anyOf(parts)], 'i');
const join = (...parts: RegExp[]) => sequence(parts, 'i');

const NOT = /(?:(?:can)?not|\w{2,6}n't) (?:be )?/;
const FAULT = anyOf([
  /invalid|illegal|malformed|wrong|incorrect|bad|mismatch\w*|missing/,
  /unexpected|unknown|untrusted|unsupported|unrecogni[sz]ed|fail(?:ed|ure)|rejected/,
  join(NOT, /(?:valid|verif|allowed|accepted|trusted|match|found|supported|satisfied)\w*/),
  /(?:unable to|cannot|fails? to) (?:find|verify|validate|match)/,
]);
/** A few words of the same clause. */
const GAP = /[ :()'"`]{1,4}(?:[\w-]{1,40}[ ()'"`]{1,4}){0,5}/;

/** A word for a fault near the subject. A name that is being given a value, as in a decoded payload, does not count. */
function faultOf(subject: RegExp): RegExp {
  const named = join(subject, /\b(?!["']\s?:|\s?=)/);
  return phrases(join(FAULT, GAP, named), join(named, GAP, FAULT, /\b/));
}

const TOKEN = /token|jwt|assertion/;
const CANNOT = /(?:unable to|cannot|can't|could not|couldn't|failed to|error(?: while)?) /;
const CLAIM = /(aud|iss|exp|iat|nbf|sub|jti|nonce|azp|typ|scope)/;
const CREDENTIAL = /authori[sz]ation (?:header|token)|(?:auth|bearer|access) token|jwt(?: token)?/;
const CLAUSE_END = /(?= ?(?:[^\w\s]|$)| (?:in|from)\b)/;
const JWT_KEY = /jwt (?:secret|(?:signing |verification )?key)/;
const NETWORK_ERROR = /\b(?:ECONNREFUSED|ENOTFOUND|ETIMEDOUT|connection refused|no such host)\b/i;
const MESSAGE_FIELD = /"(?:message|msg|detail)"/;

/** Everyday words count only in a line that also has one of these. */
export const CALLED_AN_ERROR = anyOf(
  [/\b(?:err|errors?|exception|fail\w*|unauthori[sz]ed|40[013])\b/, MESSAGE_FIELD],
  'i',
);
const IN_A_REPLY = /\b(?:error|failed|body|40[013])\b/i;
const ABOUT_A_TOKEN = /\b(?:token|jwt|assertion|claims?)\b/i;

const LOW_LOG_LEVEL = /\b(?:info|debug|trace|warn(?:ing)?)\b/;
const ERROR = anyOf([/\b(?:err|errors?|exception|failed\b(?!=)|unauthori[sz]ed|forbidden|40[13])\b/, MESSAGE_FIELD]);

/** For words that logs also have when nothing is wrong: the line must report an error, and contain `also`. */
const inAnError = (also = /(?:)/) =>
  new RegExp(`^(?!.*${LOW_LOG_LEVEL.source})(?=.*(?:${ERROR.source}))(?=.*(?:${also.source}))`, 'i');

/** Ordered from the most specific to the least. The first that matches a line is used. */
export const GUESSES: Guess[] = [
  {
    id: 'jwks-not-fetched',
    about: 'key-set',
    subject: 'the JWKS',
    pattern: phrases(
      join(CANNOT, /(?:fetch|retriev|load|get|download|refresh)\w* (?:\w+ ){0,2}(?:jwks?|(?:web )?key set)\b/),
    ),
  },
  {
    id: 'jwks-unreachable',
    about: 'key-set',
    subject: 'the JWKS',
    pattern: /\bjwks|openid-connect\/certs|openid-configuration/i,
    beside: NETWORK_ERROR,
  },
  { id: 'audience-wrong', about: 'audience', subject: 'the audience', pattern: faultOf(/audiences?|aud/) },
  {
    id: 'not-meant-for',
    about: 'audience',
    subject: 'the audience',
    pattern: join(
      /\b(?:token|jwt) (?:was |is )?not (?:issued|intended|meant) for /,
      /(?:th\w+ )?(?:audience|client|app|api|resource)/,
    ),
  },
  {
    id: 'audience-must',
    about: 'audience',
    subject: 'the audience',
    pattern: /\b(?:aud|audience)\W? claim\b.{0,30}\bmust\b/i,
    beside: IN_A_REPLY,
  },
  {
    id: 'issuer-must',
    about: 'issuer',
    subject: 'the issuer',
    pattern: /\b(?:iss|issuer)\W? claim\b.{0,30}\bmust\b/i,
    beside: IN_A_REPLY,
  },
  { id: 'issuer-wrong', about: 'issuer', subject: 'the issuer', pattern: faultOf(/issuers?|iss/) },
  {
    id: 'issued-by-another',
    about: 'issuer',
    subject: 'the issuer',
    pattern: /\bissued by (?:a different|another|an un)|\btoken (?:was |is )?not issued by/i,
  },
  {
    id: 'not-valid-yet',
    about: 'early',
    subject: 'a time in the future',
    pattern: phrases(
      join(anyOf([TOKEN, /iat|nbf/]), /\b.{0,40}\b(?:not (?:valid yet|yet valid)|used (?:before|too early))/),
      /(?:issued|iat|nbf)\b.{0,30}\bfuture\b/,
    ),
  },
  {
    id: 'expired',
    about: 'expired',
    subject: 'expiry',
    pattern: phrases(
      /(?:token|jwt|assertion|signature) (?:(?:has|is|was) )?expired\b(?! or (?:is )?invalid)/,
      /(?<! or )expired (?:jwt|signature)/,
    ),
  },
  {
    id: 'used-too-late',
    about: 'expired',
    subject: 'expiry',
    pattern: phrases(join(TOKEN, / (?:is )?used too late\b/)),
  },
  {
    id: 'key-unreadable',
    about: 'own-key',
    subject: 'the verifier’s own key',
    pattern: phrases(
      join(
        CANNOT,
        /(?:parse|deserialize|read|decode|import) (?:\w+ ){0,3}/,
        /(?:(?:public|verification|rsa|ec) key|key data)\b/,
      ),
      /key (?:\w+ ){0,2}must be (?:an? )?pem/,
      /invalid key spec exception|algid parse error|(?:PEM|DECODER) routines/,
    ),
    beside: inAnError(),
  },
  {
    id: 'key-not-a-string',
    about: 'key-type',
    subject: 'the verifier’s own key',
    pattern: /\bkey must be a string,? (?:or )?a buffer/i,
    beside: CALLED_AN_ERROR,
  },
  {
    id: 'key-wrong-type',
    about: 'key-type',
    subject: 'the verifier’s own key',
    pattern: /^\W*key (?:is )?of (?:an? |the )?(?:invalid|wrong) type\b/i,
  },
  {
    id: 'key-not-set',
    about: 'no-key',
    subject: 'the verifier’s own key',
    pattern: phrases(
      join(/(?:lacks|missing|no|empty) /, JWT_KEY, /\b/),
      join(JWT_KEY, / (?:is |was )?(?:missing|empty|not (?:set|defined|configured|provided))/),
      /jwt (?:is )?not configur/,
    ),
    beside: inAnError(),
  },
  {
    id: 'scope-missing',
    about: 'scope',
    subject: 'a scope or role',
    pattern: phrases(
      /insufficient (?:\w+ )?(?:scopes?|permissions?|privileges)\b/,
      join(
        /(?:missing|lacks?|(?:not|n't) (?:contain|have|include)) /,
        /(?:(?:the|these|following|an?|any|of|required|necessary|needed) ){0,3}/,
        /(?:scopes?|roles?|permissions?)\b(?! claim)/,
      ),
      /scopes? (?:is |are )?insufficient/,
    ),
    beside: inAnError(/token|jwt|o ?auth|bearer|insufficient scope|(?:403|forbidden).*(?:scope|role)/),
  },
  {
    id: 'revoked',
    about: 'revoked',
    subject: 'a revoked token',
    pattern: phrases(
      join(
        /(?<!refresh |old )/,
        TOKEN,
        / (?:(?:has been|is|was) )?(?:revoked|blacklisted|blocklisted|denylisted|invalidated)\b(?! or)/,
      ),
      join(/(?<!or )(?:revoked|blacklisted) /, TOKEN, /\b/),
    ),
    beside: inAnError(),
  },
  {
    id: 'claim-missing',
    about: 'claim-missing',
    subject: 'a missing claim',
    pattern: phrases(
      join(/missing (?:(?:the|an?|required|claim):? ){0,3}\W?/, CLAIM, /\b/),
      join(CLAIM, /\W? (?:claim )?(?:is )?(?:missing|required|not (?:found|present))\b/),
    ),
    beside: ABOUT_A_TOKEN,
  },
  { id: 'nbf-wrong', about: 'early', subject: 'a time in the future', pattern: faultOf(/(nbf)/) },
  { id: 'time-wrong', about: 'lifetime', subject: 'the token’s times', pattern: faultOf(/exp|iat/) },
  {
    id: 'no-matching-key',
    about: 'kid',
    subject: 'the key',
    pattern: /\bno (?:suitable|usable|matching) (?!cache)(?:\w+ )?(?:key|jwk)s?\b/i,
  },
  {
    id: 'key-not-found',
    about: 'kid',
    subject: 'the key',
    pattern: phrases(
      join(CANNOT, /(?:find|locate|resolve) (?:an? |the )?(?:matching|suitable|verification|public) (?:\w+ )?key\b/),
      /public key (?:\S{1,99} )?not found/,
    ),
    beside: CALLED_AN_ERROR,
  },
  { id: 'kid-wrong', about: 'kid', subject: 'the kid', pattern: faultOf(/kid|key id|signing key/) },
  {
    id: 'number-of-parts',
    about: 'shape',
    subject: 'the token’s form',
    pattern: /\b(?:found|got|has) \d (?:parts|segments)\b|\bnumber of (?:parts|segments)\b/i,
    beside: ABOUT_A_TOKEN,
  },
  {
    id: 'bad-encoding',
    about: 'shape',
    subject: 'the token’s encoding',
    pattern: join(
      /^(?!.*\b(?:secret|key|field)\b).*\b/,
      /(?:invalid|illegal|malformed|bad) base ?64|decod.{0,40}\bmalformed utf-?8/,
    ),
    beside: inAnError(),
  },
  {
    id: 'algorithm-wrong',
    about: 'algorithm',
    subject: 'the algorithm',
    pattern: faultOf(/alg|algorithm(?! fail)|signing method/),
  },
  { id: 'signature-wrong', about: 'signature', subject: 'the signature', pattern: faultOf(/signature/) },
  {
    id: 'verification-failed',
    about: 'signature',
    subject: 'the signature',
    pattern: phrases(
      /JWS\W{1,3}verification fail/,
      /signature (?:(?:verification )?exception|verification error)\b/,
      /verify with any of the keys\b/,
    ),
  },
  {
    id: 'claim-wrong',
    about: 'claim-value',
    subject: 'a claim',
    pattern: faultOf(/(sub|nonce|azp|typ)(?!-)/),
    beside: ABOUT_A_TOKEN,
  },
  {
    id: 'token-missing',
    about: 'no-token',
    subject: 'a missing token',
    pattern: phrases(
      join(/(?:missing|no) /, CREDENTIAL, /(?: (?:was )?(?:provided|found|present))?/, CLAUSE_END),
      join(CREDENTIAL, / (?:is |was )?(?:missing|not (?:provided|found|present))/, CLAUSE_END),
    ),
    beside: CALLED_AN_ERROR,
  },
];

/** For an error that says only that the token was rejected. */
export const VAGUE_GUESSES: Guess[] = [
  {
    id: 'token-wrong',
    about: 'any',
    subject: 'the token',
    pattern: faultOf(anyOf([TOKEN, /claims?|sub|jti|bearer|authentication|authori[sz]ation|credentials/])),
  },
  {
    id: 'unauthorized',
    about: 'any',
    subject: 'the token',
    pattern: phrases(
      /(?:unauthori[sz]ed|unauthenticated|not authori[sz]ed|forbidden)\b/,
      /HTTP\/[\d.]+ 403\b/,
      /(?:token|jwt)\b.{0,20} (?:error|exception): /,
    ),
  },
  {
    id: 'sign-in-fails',
    about: 'any',
    subject: 'the token',
    pattern: phrases(
      /(?:auth(?:entication|ori[sz]ation)|log ?in|sign-?in)\b(?: \w+){0,3} fails\b/,
      join(/(?:refuses|rejects) (?:\w+ ){0,4}/, TOKEN, /s?\b/),
      join(TOKEN, /s? (?:(?:is|are|was|were|gets?|being|always) ){1,2}refused\b/),
      /access denied\W{1,3}403\b|403\W{1,3}access denied/,
      /(?:comes? back|answers|gives|fails with)(?: an?| with)? 40[13]\b|401 when\b/,
      /authori[sz]ation (?:error|exception)\b|error \(auth\/[a-z-]+\)/,
    ),
  },
  {
    id: 'status-400',
    about: 'any',
    subject: 'the request',
    pattern: /\b(?:(?:status|response|error) code|(?:status|response|HTTP) error)\W{1,3}400\b/i,
    beside: inAnError(),
  },
];

/** Only for a service's token, as some SDKs give no more than a number. */
export const ERROR_NUMBER: Guess = {
  id: 'error-number',
  about: 'any',
  subject: 'the token',
  pattern: phrases(/err(?:or)?(?: code)?["']?[ :=#(]{1,3}[1-9]\d*\b(?![.:/-]\d)/, /(?:400|error:) bad request\b/),
};
