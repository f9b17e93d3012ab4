import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { usesSharedSecret, type Facts } from '@/core/diagnosis/facts';

// The pasted code shows how the verifier comes to have another secret than the signer.

const SECRET = String.raw`(process\.env\.\w{1,60}|"[^"\n]{1,200}"|'[^'\n]{1,200}')`;
const PAYLOAD = String.raw`(?:\{[^{}]{0,400}\}|[\w.]{1,60})`;
const callWith = (verb: string) =>
  new RegExp(String.raw`\bjwt\.(?:${verb})\(\s{0,40}${PAYLOAD},\s{0,40}${SECRET}\s{0,40}[,)]`, 'gi');
const [SIGNS, VERIFIES] = [callWith('sign|encode'), callWith('verify|decode')];

/** Only values of one kind can be told apart: a variable may well hold the text beside it. */
function usesTwoSecrets({ code }: Facts): boolean {
  const [signing = [], verifying = []] = [SIGNS, VERIFIES].map((call) =>
    [...code.matchAll(call)].map(([, secret = '']) => secret.replace(/^'(.*)'$/, '"$1"')),
  );
  const kinds = new Set([...signing, ...verifying].map((secret) => secret.startsWith('"')));
  const isEachRead = signing.length === code.match(/\bjwt\.(?:sign|encode)\(/gi)?.length;
  // A refresh route rightly verifies with one secret and signs with another.
  if (!isEachRead || kinds.size > 1 || /\b(?:verify|decode)\(\s{0,40}[\w.]{0,40}refresh/i.test(code)) return false;
  return verifying.length > 0 && !verifying.some((secret) => signing.includes(secret));
}

export const twoSecretsInCode: Cause = {
  id: 'two-secrets-in-code',
  code: 'verifier-setup',
  frequency: 'common',
  summary: 'The pasted code signs with one secret, and verifies with another.',
  remedy:
    'Give both calls the same value. Keep a second secret only for another kind of token, such as refresh tokens.',
  explains: ['signature'],
  test: (facts) => likelyIf(usesSharedSecret(facts) && usesTwoSecrets(facts)),
};

const NEW_JAVA_KEY = String.raw`(?<!encode\()(?:Keys\.secretKeyFor\(|Jwts\.SIG\.\w+\.key\(\))`;
const SETS_THE_SECRET = String.raw`\b(?:jwt_?)?secret(?:_?key)?["'\]]{0,2} ?= ?`;
const RANDOM_BYTES = String.raw`(?:crypto\.randomBytes|os\.urandom|secrets\.token_\w+)\(`;
const MAKES_A_KEY = new RegExp(`${NEW_JAVA_KEY}|${SETS_THE_SECRET}${RANDOM_BYTES}`, 'i');
const FIXED_VALUE = String.raw`(?:["']|os\.(?:environ|getenv)|process\.env)`;
const LOADS_A_KEY = new RegExp(
  String.raw`hmacShaKeyFor|@Value\(|jwt_?secret\w{0,4}["'\]]{0,2} ?= ?${FIXED_VALUE}`,
  'i',
);

export const randomKeyAtEachStart: Cause = {
  id: 'random-key-at-each-start',
  code: 'verifier-setup',
  frequency: 'occasional',
  summary:
    'The pasted code makes a new random key each time that it runs, so a token fails after a restart, or in another instance.',
  remedy: 'Make the key once, keep it in the settings, and load it on both sides.',
  explains: ['signature'],
  test: ({ code, signature }) =>
    likelyIf(signature === 'unchecked' && MAKES_A_KEY.test(code) && !LOADS_A_KEY.test(code)),
};

const DECODER = String.raw`FromBase64String|BASE64(?:URL)?\.decode|b64decode|base64(?:url)?_decode`;
const JDK_DECODER = String.raw`parseBase64Binary|getDecoder\(\)\.decode`;
const SECRET_ARGUMENT = String.raw`[( ][^()\n]{0,40}(?:secret|(?:jwt|signing)\W?_?key)`;
const NODE_DECODES = String.raw`Buffer\.from\([^()]{0,40}secret[^()]{0,20}, ?["']base64`;
const DECODES_A_SECRET = new RegExp(`(?:${DECODER}|${JDK_DECODER})${SECRET_ARGUMENT}|${NODE_DECODES}`, 'i');

/** jjwt decodes a key that is a String. Where the code makes bytes or a Key, the name is one of those. */
const givesJjwtText = (paste: string) =>
  /Jwts\.parser[^;]{0,200}\.setSigningKey\((?:"[^"]{0,200}"|[\w.]{0,40}secret\d?)\)/i.test(paste) &&
  !/getBytes|hmacShaKeyFor|byte ?\[\]|SecretKey\w* \w/.test(paste);

export const codeDecodesSecret: Cause = {
  id: 'code-decodes-secret',
  code: 'verifier-setup',
  frequency: 'common',
  summary:
    'The token is signed with the secret’s text, and the pasted code decodes the secret from base64. jjwt does so whenever it is given a String.',
  remedy:
    'Give the verifier the text’s UTF-8 bytes, such as secret.getBytes(StandardCharsets.UTF_8), or decode it on both sides.',
  explains: ['signature', 'any'],
  test: ({ signature, reading, paste }) =>
    likelyIf(
      signature === 'valid' &&
        reading.secret?.encoding === 'text' &&
        (DECODES_A_SECRET.test(paste) || givesJjwtText(paste)),
    ),
};
