import { fromCutBase64, utf8 } from '../basics/bytes';
import { finding, rfc, signAgain, type Finding } from '../vocabulary/finding';
import { nameKey, secretKey } from '../keys/key';
import { isSloppyJson } from '../token/decode-part';
import { withoutPythonBytes } from '../token/encoding-faults';
import { hasFinding } from '../token/token';
import type { Cause, Failure } from './causes/cause';
import { derSignature } from './causes/der-signature';
import { doubleEncodedSignature } from './causes/double-encoded-signature';
import { doubleHashed } from './causes/double-hashed';
import { hexSignature } from './causes/hex-signature';
import { otherAlgorithm } from './causes/other-algorithm';
import { pssSalt } from './causes/pss-salt';
import { secretBase64Decoded } from './causes/secret-base64-decoded';
import { secretBase64Encoded } from './causes/secret-base64-encoded';
import { secretHexDecoded } from './causes/secret-hex-decoded';
import { secretIsClaim } from './causes/secret-is-claim';
import { secretNotDecoded } from './causes/secret-not-decoded';
import { secretQuoted } from './causes/secret-quoted';
import { secretUnset } from './causes/secret-unset';
import { secretWhitespace } from './causes/secret-whitespace';
import { trailingText } from './causes/trailing-text';
import { unpaddedSignature } from './causes/unpadded-signature';
import { checkSignatureShape, SIGNED_AFRESH } from './check-shape';
import { openRsaSignature } from './open-rsa';
import { verifiesRaw, type Signed } from './primitives';

/** A signer can make one mistake at each stage, so the stages combine. Within one, the plainer cause comes first. */
const STAGES: Cause[][] = [
  [hexSignature, doubleEncodedSignature, derSignature, unpaddedSignature, trailingText],
  [otherAlgorithm, pssSalt, doubleHashed],
  [
    secretUnset,
    secretNotDecoded,
    secretWhitespace,
    secretQuoted,
    secretBase64Decoded,
    secretBase64Encoded,
    secretHexDecoded,
    secretIsClaim,
  ],
];

/** Replays cost dozens of verifications a key. The key that `kid` names comes first, so it is always among them. */
const MOST_KEYS = 20;

/** The signer may have signed the text before or after its encoding went wrong. */
function startingPoints({ token, algorithm, keys, secret }: Failure): Signed[] {
  const asItStands = token.segments.slice(0, 2).join('.');
  const bare = token.segments.slice(0, 2).map(withoutPythonBytes).join('.');
  const inputs = new Set([
    asItStands,
    asItStands.replaceAll(' ', '+'),
    bare,
    token.cleanSegments.slice(0, 2).join('.'),
  ]);
  const signature = fromCutBase64(token.cleanSegments[2] ?? '');
  // An undecodable secret has no bytes, so nothing verifies until a cause supplies them.
  const usable =
    keys.length === 0 && secret ? [secretKey(crypto.getRandomValues(new Uint8Array(32)))] : keys.slice(0, MOST_KEYS);
  return usable.flatMap((key) => [...inputs].map((input) => ({ algorithm, key, input: utf8(input), signature })));
}

async function replay(signed: Signed, failure: Failure, [stage, ...later]: Cause[][]): Promise<Finding[] | undefined> {
  if (!stage) {
    const isWrongLength = signed.algorithm.family === 'HS' && signed.signature.length !== signed.algorithm.hashBits / 8;
    return !isWrongLength && (await verifiesRaw(signed)) ? [] : undefined;
  }
  const withoutThisStage = await replay(signed, failure, later);
  if (withoutThisStage) return withoutThisStage;
  const { only } = failure;
  for (const cause of stage.filter(({ appliesTo }) => appliesTo(failure))) {
    if (only && !only.some(({ code }) => code === cause.code)) continue;
    for (const { change, message, remedy = cause.remedy, ...details } of await cause.attempts(signed, failure)) {
      if (only && !only.some((proven) => proven.message === message)) continue;
      const rest = await replay({ ...signed, ...change }, failure, later);
      if (rest)
        return [
          finding(cause.code, message, remedy, {
            source: rfc(7515, '5.1'),
            ...details,
            fix: details.question
              ? undefined
              : (details.fix ?? (cause.mended ? signAgain(cause.mended) : SIGNED_AFRESH)),
            certainty: 'proven',
          }),
          ...rest,
        ];
    }
  }
  return undefined;
}

/** The mistakes whose replay verifies. Empty when the token's encoding is the only fault; undefined when none does. */
export async function proveCauses(failure: Failure): Promise<Finding[] | undefined> {
  for (const signed of startingPoints(failure)) {
    const causes = await replay(signed, failure, STAGES);
    if (causes) return causes;
  }
  return undefined;
}

async function findChangedContent({ token, keys }: Failure): Promise<Finding | undefined> {
  for (const key of keys) {
    const paddings = await openRsaSignature(key, fromCutBase64(token.cleanSegments[2] ?? ''));
    if (!paddings.some(({ isConclusive }) => isConclusive)) continue;
    return finding(
      'content-changed',
      `${nameKey(key)} is the right one: it made this signature, but over other content. The header or payload changed after signing.`,
      'Sign again after every edit, and pass the token on byte for byte. If nobody edited it, the signer signs other bytes than it sends, such as the JSON before it is encoded.',
      { certainty: 'proven', source: rfc(7515, '5.2'), fix: SIGNED_AFRESH },
    );
  }
  return undefined;
}

function mismatch(failure: Failure): Finding {
  const { algorithm, keys, token } = failure;
  const given =
    algorithm.family === 'HS'
      ? 'this secret'
      : keys.length > 1
        ? `any of the ${keys.length} keys that fit`
        : 'this key';
  const kind = { HS: 'HMAC', ES: 'ECDSA', Ed: 'EdDSA', ML: 'ML-DSA', RS: undefined, PS: undefined }[algorithm.family];
  const meaning = kind
    ? `Either another ${algorithm.family === 'HS' ? 'secret' : 'key'} signed it, or the token changed afterwards: with ${kind} the two look alike.`
    : 'Another key made it, or the signature itself is damaged. An edit to the header or payload would have shown as such.';
  const ruledOut = STAGES.flat()
    .filter(({ appliesTo }) => appliesTo(failure))
    .map(({ name }) => name);
  // Garbled JSON is damage in transit, and a failing signature merely follows from that.
  const isGarbled =
    hasFinding(token, 'token-json-invalid') && token.payload.findings.length > 0 && !isSloppyJson(token.payload.text);
  return finding(
    'signature-mismatch',
    `The signature does not match ${given}. ${meaning}`,
    `Check that ${algorithm.family === 'HS' ? 'the secret' : 'the key'} is from the same app and environment as the signer’s, and has not been replaced since.`,
    { source: rfc(7515, '5.2'), details: ruledOut, severity: isGarbled ? 'warning' : 'error' },
  );
}

/** Why a three-part token does not verify with keys that fit its algorithm. */
export async function diagnose(failure: Failure): Promise<Finding[]> {
  const proven = await proveCauses(failure);
  if (proven && (proven.length > 0 || hasFinding(failure.token, 'token-not-base64url'))) return proven;
  const shape = checkSignatureShape(failure.token, failure.keys[0]);
  if (shape?.code === 'token-truncated') return [shape];
  const changed = await findChangedContent(failure);
  if (changed) return [hasFinding(failure.token, 'token-json-invalid') ? { ...changed, severity: 'warning' } : changed];
  // A faulty form shows without any key. That undoing it did not help is a second fault.
  const isForm = shape && ['signature-hex', 'signature-der', 'signature-double-encoded'].includes(shape.code);
  return isForm ? [shape, mismatch(failure)] : [shape ?? mismatch(failure)];
}
