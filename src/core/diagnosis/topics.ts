import type { ErrorMessage, Fault, Topic } from '../evidence/errors/verifier';
import { clauseOf, type Finding } from '../vocabulary/finding';
import type { FindingCode } from '../vocabulary/finding-codes';
import { phrase, type Phrase } from '../vocabulary/phrase';

interface Sense {
  meaning: string;
  /** The findings that explain it, likeliest first. */
  faults: Fault[];
  /** What to do, or to paste, when none of them is found. */
  remedy: string;
}

const TEXT_FAULTS: Fault[] = [
  'token-truncated',
  'token-not-jwt',
  'request-scheme',
  'token-not-base64url',
  'token-trailing-text',
  'token-json-invalid',
];
const CLOCK_FAULTS: Fault[] = ['time-milliseconds', 'time-zone-offset', 'issued-in-future'];
const PASTE_THE_CLOCK =
  'Paste the reply with its Date header, or the verifier’s log line, to check the token at that time.';
const PASTE_THE_REQUEST = 'Paste the request as it was sent, such as the browser’s “Copy as cURL”.';

const TOPICS: Record<Topic, Sense> = {
  any: {
    meaning: 'The token was rejected, with no reason given.',
    faults: [],
    remedy: 'Paste the verifier’s own error or log line, which says more than its reply does.',
  },
  'no-token': {
    meaning: 'No token reached the verifier.',
    faults: ['request-scheme', 'request-parameter', 'token-not-jwt'],
    remedy: `Check that no web server, proxy or redirect drops the header, that the verifier reads the same scheme, header or cookie as you send, and that the token has arrived before your code reads it. ${PASTE_THE_REQUEST}`,
  },
  stopped: {
    meaning: 'The request was stopped before its token was read.',
    faults: [],
    remedy: PASTE_THE_REQUEST,
  },
  parameter: {
    meaning: 'The request’s {{claim}} is missing or wrong. The token is not the cause.',
    faults: ['request-parameter'],
    remedy: PASTE_THE_REQUEST,
  },
  shape: {
    meaning: 'What reached the verifier is not a well-formed JWT.',
    faults: [
      ...TEXT_FAULTS,
      'payload-double-encoded',
      'payload-not-json',
      'token-json-form',
      'token-not-for-api',
      'token-not-signed',
      'token-encrypted',
    ],
    remedy:
      'This token is well formed, so the verifier got something else: often the word undefined, or the token with “Bearer ”, quotes or a line break left on. Log the exact value that it is given, and paste that.',
  },
  signature: {
    meaning: 'The signature does not verify with the verifier’s key.',
    faults: [
      'signature-mismatch',
      'secret-whitespace',
      'secret-quoted',
      'secret-not-decoded',
      'secret-base64-decoded',
      'secret-base64-encoded',
      'secret-hex-decoded',
      'secret-is-claim',
      'secret-unset',
      'content-changed',
      'signature-hex',
      'signature-double-encoded',
      'signature-der',
      'signature-unpadded',
      'signature-other-algorithm',
      'signature-pss-salt',
      'signature-double-hashed',
      'key-type-mismatch',
      'thumbprint-mismatch',
      'jwk-point-invalid',
      'alg-none',
      // A token under the wrong scheme or header never gets as far as its signature.
      ...TEXT_FAULTS.filter((fault) => fault !== 'request-scheme'),
    ],
    remedy: 'To find the cause, give the verifier’s secret or key {{@key}}.',
  },
  kid: {
    meaning:
      'The verifier has no key with the token’s kid. It uses another issuer’s or tenant’s keys, or they were rotated.',
    faults: [
      'alg-none',
      'kid-unknown',
      'kid-missing',
      'kid-wrong-key',
      'jwk-kid-missing',
      'jwk-not-for-signing',
      'jwk-alg-mismatch',
    ],
    remedy: 'Get the JWKS from the address that the verifier is configured with, and give it {{@key}}.',
  },
  'key-set': {
    meaning: 'The verifier could not get a usable JWKS. The token is not the cause.',
    faults: ['jwks-shape', 'jwks-empty', 'jwk-not-for-signing', 'jwk-member-missing', 'key-unreadable'],
    remedy: 'Fetch the jwks_uri from the verifier’s own machine. It must answer with {"keys": [ … ]}, and no login.',
  },
  'key-size': {
    meaning: 'The verifier’s key is too short for the algorithm.',
    faults: ['secret-too-short', 'key-too-small'],
    remedy: 'Give both sides a secret of at least 32 bytes (64 for HS512), or an RSA key of at least 2048 bits.',
  },
  algorithm: {
    meaning: 'The verifier does not allow the token’s alg.',
    faults: ['alg-none', 'alg-not-allowed', 'token-not-for-api', 'token-not-signed', 'token-encrypted'],
    remedy:
      'Sign with the algorithm that the verifier expects, or add this one to its list if your own issuer uses it.',
  },
  expired: {
    meaning: 'By the verifier’s clock, the token has expired.',
    faults: ['expired', 'time-duration'],
    remedy: `The token has not expired here, so the verifier’s clock is ahead, or an older token was sent from a cache. ${PASTE_THE_CLOCK}`,
  },
  early: {
    meaning: 'By the verifier’s clock, the token is not valid yet.',
    faults: ['not-yet-valid', ...CLOCK_FAULTS],
    remedy: 'Sync both clocks, backdate the token by 30 s, and allow the verifier some clock skew.',
  },
  lifetime: {
    meaning: 'The verifier rejects the token’s times.',
    faults: ['lifetime-too-long', 'time-duration', ...CLOCK_FAULTS],
    remedy: `Sync the signer’s clock, and keep the lifetime well under the limit. ${PASTE_THE_CLOCK}`,
  },
  audience: {
    meaning: 'The token’s aud is not one that the verifier expects.',
    faults: ['@aud'],
    remedy:
      'Enter the audience from the verifier’s settings {{@audience}}, to see how the two differ. If it has none, set it to your own API’s name: without one, many libraries reject every token that has an aud.',
  },
  issuer: {
    meaning: 'The token’s iss is not one that the verifier expects.',
    faults: ['@iss'],
    remedy: 'Enter the issuer from the verifier’s settings {{@issuer}}, to see how the two differ.',
  },
  'claim-value': {
    meaning: 'The verifier does not accept the value of {{claim}}.',
    faults: [],
    remedy: 'Compare the token’s value with what the verifier is set to expect.',
  },
  'claim-missing': {
    meaning: 'The verifier needs {{claim}}, and found none.',
    faults: [],
    remedy: 'Add the claim to the token.',
  },
  'claim-type': {
    meaning: 'The verifier says that {{claim}} has the wrong type.',
    faults: ['claim-type'],
    remedy: 'Check that the signer writes the claim with the right JSON type.',
  },
  scope: {
    meaning: 'The token lacks a scope or role that this call needs.',
    faults: ['@scope'],
    remedy:
      'If the app or user should have that scope or role, grant it, then get a new token: a cached one keeps the scopes that it was issued with.',
  },
  revoked: {
    meaning: 'The verifier has revoked this token, or its session has ended.',
    faults: [],
    remedy: 'Get a new token. If it happens again, look for a logout, a refresh or a second login that ends the first.',
  },
  'no-key': {
    meaning: 'The verifier’s own key is not set.',
    faults: [],
    remedy: 'Check the setting’s name, and that it is loaded before the verifier is made.',
  },
  'own-key': {
    meaning: 'The verifier cannot use its own key: it is unreadable, or of the wrong kind.',
    faults: ['key-unreadable', 'key-type-mismatch'],
    remedy:
      'Verify with the public key and sign with the private one, each as PEM with its BEGIN line and real line breaks. Check that key {{@checkKey}}.',
  },
  'key-type': {
    meaning: 'The verifier gives its library the wrong type of key for the token’s alg.',
    faults: [],
    remedy: 'Pass the secret’s bytes for HS256, and the parsed public key for a key pair’s algorithm.',
  },
  crash: {
    meaning: 'The verifier’s code crashed inside its JWT library, before it accepted or rejected the token.',
    faults: [],
    remedy:
      'Go to the first line of the trace that is in your own code. Check that call’s arguments, especially the key, against the version of the library that is installed.',
  },
  setup: {
    meaning: 'The problem is in the verifier’s own settings.',
    faults: [],
    remedy: 'Check the verifier’s settings.',
  },
};

export const TOPIC_NAMES = Object.keys(TOPICS) as Topic[];

/** What an error message means: its own meaning and remedy, or else its topic’s. */
export function senseOf(
  message: ErrorMessage,
  claim = message.claim,
): { meaning: Phrase; remedy: Phrase; faults: Fault[] } {
  const topic = TOPICS[message.about];
  const isOfClaim = message.about.startsWith('claim-') && claim !== undefined;
  const ofClaim: Fault = message.about === 'claim-missing' ? `claim-missing@${claim}` : `@${claim}`;
  return {
    meaning: phrase(message.meaning ?? topic.meaning, { claim: claim ?? 'a claim' }),
    remedy: phrase(message.remedy ?? topic.remedy),
    faults: [...new Set([...(message.faults ?? []), ...(isOfClaim ? [ofClaim] : topic.faults)])],
  };
}

export const OF_THE_VERIFIER: Topic[] = ['setup', 'key-set', 'key-size', 'no-key', 'own-key', 'key-type', 'crash'];

/** The fault is the verifier's own, whatever the token is. */
export const isOfVerifier = ({ about }: ErrorMessage): boolean => OF_THE_VERIFIER.includes(about);

/** Any fault of the token could give this message. It may be just what the verifier's code was not ready for. */
export const namesNoFault = ({ about, isCatchAll = false }: ErrorMessage): boolean =>
  isCatchAll || about === 'any' || about === 'crash';

export const isFault = (fault: Fault, { code, path }: Finding): boolean =>
  [code, `${code}@${path}`, `@${path}`].includes(fault);

export function describeFault(fault: Fault): string {
  const [code = '', path] = fault.split('@');
  return code ? clauseOf({ code: code as FindingCode, path }) : `${path} is missing or wrong`;
}
