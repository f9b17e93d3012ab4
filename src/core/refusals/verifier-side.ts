import { asText, isObject } from '../basics/json';
import { entriesOf } from '../keys/read/read-key-set';
import { finding, type Finding } from '../vocabulary/finding';
import type { Case } from './case';
import type { Rejection } from '../evidence/errors/read-rejections';

const OF_A_SECRET = [
  'The verifier has the signer’s very secret, and not that of another environment or one replaced since',
  'It reads the secret as the signer does: as text, base64 or hex',
  'Its copy has no quotes, space or line break around it',
];
const OF_A_KEY_PAIR = [
  'The verifier has the signer’s public key, and not that of another tenant or environment',
  'It has not cached a key set from before a rotation',
];

/** Why a verifier may have another key than the signer, likeliest first. */
export function keyChecksOf({ verifier, speaker, message }: Rejection, { token }: Case): string[] {
  const usual = asText(token.header.object.alg)?.startsWith('HS') ? OF_A_SECRET : OF_A_KEY_PAIR;
  const own = speaker === verifier.name ? (verifier.keyChecks ?? []) : [];
  return [
    ...(message.statesCause && message.remedy ? [message.remedy.replace(/\.$/, '')] : []),
    ...own,
    ...(verifier.types && own.length > 0 ? [] : usual),
    'The verifier receives this very token, byte for byte',
  ];
}

/** The token verifies here, so the difference lies with the verifier. */
export function verifierKey(refusal: Rejection, held: Case): Finding {
  return finding(
    'verifier-key',
    `The token verifies with the key that you entered, yet ${refusal.speaker.replace(/^The/, 'the')} refuses it. So it has another key on file, or does not get this token.`,
    'Check these on the verifier’s side, likeliest first.',
    { steps: keyChecksOf(refusal, held), certainty: refusal.message.isCatchAll ? 'likely' : undefined },
  );
}

/** Some libraries pass over a key that is not marked "use": "sig". `isOnlyOne` asks that other keys be marked. */
export function skippedForUse({ reading, signer }: Case, isOnlyOne: boolean): Finding | undefined {
  const jwks = reading.json === undefined ? [] : entriesOf(reading.json).entries.filter(isObject);
  const isUnmarked = signer
    ? jwks.length > 0 && !jwks[signer.index ?? 0]?.use
    : jwks.length > 0 && jwks.every(({ use }) => !use);
  if (!isUnmarked || (isOnlyOne && jwks.every(({ use }) => !use))) return undefined;
  return finding(
    'verifier-setup',
    'The key has no use member. That is legal, but some libraries, older jwks-rsa among them, skip every key that lacks it.',
    'Add "use": "sig" to the key in the published set, or update the verifier’s library.',
    { certainty: 'likely' },
  );
}
