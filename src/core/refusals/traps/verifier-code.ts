import { asText } from '../../basics/json';
import { matches } from '../../token-types/marks';
import { finding } from '../../vocabulary/finding';
import { isForbidden, type Case } from '../case';
import { unlikeAnySetting } from '../check-expected';
import type { Trap } from './trap';

const SPRING = /springframework|NimbusJwtDecoder|attempting to decode the Jwt|authenticate since the JWT/i;
const DECODES_A_SECRET =
  /(?:FromBase64String|BASE64(?:URL)?\.decode|b64decode|base64(?:url)?_decode|parseBase64Binary|getDecoder\(\)\.decode)[( ][^()\n]{0,40}(?:secret|(?:jwt|signing)\W?_?key)|Buffer\.from\([^()]{0,40}secret[^()]{0,20}, ?["']base64/i;

/** jjwt decodes a key that is a String. Where the code makes bytes or a Key, the name is one of those. */
const givesJjwtText = (paste: string) =>
  /Jwts\.parser[^;]{0,200}\.setSigningKey\((?:"[^"]{0,200}"|[\w.]{0,40}secret\d?)\)/i.test(paste) &&
  !/getBytes|hmacShaKeyFor|byte ?\[\]|SecretKey\w* \w/.test(paste);

function listsOtherAlgorithms({ token, code }: Case): boolean {
  const lists = code.match(/\balgorithms["']? ?[:=] ?\[(?: ?["'][HREP]S\d{3}["'],?){1,9} ?\]/g) ?? [];
  return lists.length > 0 && !lists.some((list) => list.includes(asText(token.header.object.alg) ?? ''));
}

/** The verifier's code or settings, as far as the paste shows them, do not fit the token. */
export const VERIFIER_CODE: Trap[] = [
  {
    about: ['no-key', 'own-key', 'key-type', 'any'],
    fits: ({ token, paste }, { message }) =>
      matches(token.header.object.alg, /^HS/) &&
      (/\bRS256\b/i.test(paste) || (message.about !== 'no-key' && /jwks/i.test(paste))) &&
      !/\bHS\d{3}\b/.test(paste),
    cause: finding(
      'alg-not-allowed',
      'The token is signed with a shared secret, and the paste shows a verifier that expects RS256 or a key set.',
      'Switch the issuer, or this app in it, to RS256. If your own issuer can sign only with HS256, give the verifier that secret and allow HS256 alone.',
      { path: 'alg' },
    ),
  },
  {
    about: ['algorithm', 'own-key', 'key-type', 'signature'],
    fits: ({ token, paste }) =>
      matches(token.header.object.alg, /^[REP]S/) &&
      // The first is the signer's complaint, and with the second the variable holds a PEM, whatever its name.
      !/secretOrPrivateKey|algorithms["']? ?[:=] ?\[["'][REP]S/.test(paste) &&
      /\b(?:verify|decode)\([^,()]{1,40}, ?[\w.$]{0,40}(?:client|jwt|app)_?secret\b/i.test(paste),
    cause: finding(
      'verifier-setup',
      'The token is signed with a private key, and the pasted call verifies it with a secret.',
      'Pass the issuer’s public key, from the key set at its jwks_uri, in place of the secret.',
    ),
  },
  {
    about: ['signature', 'any'],
    fits: ({ signature, reading, paste }) =>
      signature === 'valid' &&
      reading.secret?.encoding === 'text' &&
      (DECODES_A_SECRET.test(paste) || givesJjwtText(paste)),
    cause: finding(
      'verifier-setup',
      'The token is signed with the secret’s text, and the pasted code decodes the secret from base64. jjwt does so whenever it is given a String.',
      'Give the verifier the text’s UTF-8 bytes, such as secret.getBytes(StandardCharsets.UTF_8), or decode it on both sides.',
    ),
  },
  {
    about: ['kid'],
    fits: ({ token, paste }, { words }) =>
      words.startsWith('Another algorithm') &&
      SPRING.test(paste) &&
      matches(token.header.object.alg, /^(?!RS256)[REP]S/) &&
      !/jws-?algorithm/i.test(paste),
    cause: finding(
      'alg-not-allowed',
      'The token is not signed with RS256, the only algorithm that Spring’s decoder trusts for a key set unless it is told otherwise.',
      'If your own issuer uses this alg, name it in spring.security.oauth2.resourceserver.jwt.jws-algorithms, or with jwsAlgorithm(…) on the decoder’s builder.',
      { path: 'alg' },
    ),
  },
  {
    about: ['any'],
    fits: (held) =>
      matches(held.token.header.object.typ, /^(?!jwt$)./i) &&
      SPRING.test(held.paste) &&
      !/Type(?:Verifier|Validator)|\bJwts\./.test(held.paste) &&
      !isForbidden(held) &&
      !unlikeAnySetting(held),
    cause: finding(
      'verifier-setup',
      'The token has a typ of its own, and Spring’s decoder takes only "JWT" unless it is told otherwise.',
      'If your own issuer gives its access tokens that typ, allow it with a JwtTypeValidator or with setJWSTypeVerifier in the decoder’s jwtProcessorCustomizer.',
    ),
  },
  {
    about: ['any'],
    fits: listsOtherAlgorithms,
    cause: finding(
      'alg-not-allowed',
      'The pasted code lists the algorithms that it takes, and the token’s is not among them.',
      'Sign with one of those. Add this one only if your own issuer uses it.',
      { path: 'alg' },
    ),
  },
  {
    about: ['algorithm'],
    fits: ({ token, paste }, { words }) =>
      words === 'Algorithm not supported' &&
      matches(token.header.object.alg, /^[REP]S(?:256|384|512)$/) &&
      /jwt\.exceptions|InvalidAlgorithmError|NotImplementedError|\.py\b|"msg"/.test(paste),
    cause: finding(
      'verifier-setup',
      'PyJWT knows the algorithms of key pairs only when the package cryptography is installed.',
      'Run pip install "pyjwt[crypto]".',
    ),
  },
  {
    about: ['kid'],
    fits: ({ token, code }, { words }) =>
      words === '"kid" empty' && matches(token.header.object.alg, /^HS/) && !/KeySet|jwks/i.test(code),
    cause: finding(
      'verifier-setup',
      'php-jwt 6 takes anything but a Key for a list of keys, and looks for a kid. So it was given the bare secret, as version 5 wanted.',
      'Call JWT::decode($jwt, new Key($secret, "HS256")). Under WordPress, another plugin may have loaded the newer version.',
    ),
  },
  {
    about: ['own-key', 'no-key', 'signature', 'setup'],
    fits: ({ code }) => /\bjwt\.decode\(\w{1,40}(?:, algorithms=\[[^\]]{1,80}\])?, verify=False\b/.test(code),
    cause: finding(
      'verifier-setup',
      'Since version 2, PyJWT ignores verify=False, so the pasted call verifies with no key.',
      'Take verify=False out, and pass the issuer’s key: jwt.decode(token, key, algorithms=[…]).',
    ),
  },
];
