import { base64urlLength } from '../basics/bytes';
import { fits, modulusOf, nameKey } from '../keys/key';
import type { KeyReading } from '../keys/key-reading';
import type { TokenType } from '../token-types/token-type';
import { hasFinding, type Token } from '../token/token';
import { algorithmNamed, algorithmOf, type Algorithm } from '../vocabulary/algorithms';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import { isForIssuerToCheck } from './check-issuers-own';
import { checkKeyLabel, checkKeyStrength, checkKid, keyTypeMismatch } from './check-key-use';
import { checkSignatureShape } from './check-shape';
import { candidatesFor, findSigner, isNamedBy } from './find-signer';
import type { ReplayOptions } from './replay-mistakes';
import { unverified, type SignatureCheck } from './signature-check';

const messages = defineMessages('verify', {
  rejectedFirst: {
    code: 'signature-unchecked',
    message:
      '{{key}} made this signature, but a standard verifier rejects the token or the key before it gets that far.',
    remedy: 'Fix the other findings, and check it again.',
  },
});

function mismatchedType(token: Token, algorithm: Algorithm, type: TokenType, { keys, unread }: KeyReading): Finding[] {
  // With the vendor's kind of key and the wrong alg, the header is the one fault.
  const isHeadersFault =
    !type.algorithms.includes(algorithm.name) &&
    !type.doubtfulAlgorithms?.pattern.test(algorithm.name) &&
    type.algorithms.some((name) => keys.some((key) => fits(key, algorithmNamed(name) ?? algorithm)));
  const shape = checkSignatureShape(token);
  const hasKeysLength = keys.some(
    (key) => key.material.kty === 'RSA' && base64urlLength(modulusOf(key).length) === token.cleanSegments[2]?.length,
  );
  const isPlainCut = shape?.code === 'token-truncated' && !shape.certainty && !hasKeysLength;
  return [
    ...(isHeadersFault
      ? []
      : [
          keyTypeMismatch(
            keys,
            algorithm,
            unread?.filter(({ kty }) => kty),
          ),
        ]),
    ...(isPlainCut ? [shape] : []),
  ];
}

/** A good key for an algorithm that is missing here is the console's limit, and no fault of the key. */
const asOurLimit = (found: Finding): Finding =>
  found.code === 'key-unreadable' ? { ...found, code: 'jwk-unsupported', severity: 'warning' } : found;

const loadDiagnosis = () => import('./replay-mistakes');

export interface Options extends ReplayOptions {
  /** False when the state is all that is wanted. */
  diagnoses?: boolean;
}

/** Verifies with one key or one set of keys, and finds the cause if that fails. */
export async function checkWithKeys(
  token: Token,
  type: TokenType,
  reading: KeyReading,
  { diagnoses = true, ...options }: Options = {},
): Promise<SignatureCheck> {
  const header = token.header.object;
  const algorithm = token.header.isWhole ? algorithmOf(header.alg, token.cleanSegments[2]) : undefined;
  const { keys, secret, unread = [] } = reading;
  const keyless = unverified(token, type);
  const unchecked = { ...keyless, findings: [...keyless.findings, ...reading.findings] };
  if (token.isRedacted) return unchecked;
  if (type.key.isIssuerOnly && (!algorithm || (await isForIssuerToCheck(token, algorithm, keys)))) return keyless;
  if (!algorithm)
    return keys.length > 0 && hasFinding(token, 'token-truncated') ? { ...unchecked, state: 'invalid' } : unchecked;

  const unreadThatFit = unread.filter(
    ({ kty, crv }) => kty === algorithm.kty.toUpperCase() && (crv ?? algorithm.crv) === algorithm.crv,
  );
  if (keys.length === 0 && unread.every((key) => !key.kty || unreadThatFit.includes(key))) {
    // A secret that does not decode may still be the signer's, with quotes around it or meant as text.
    const causes =
      secret && algorithm.family === 'HS' && diagnoses
        ? await (
            await loadDiagnosis()
          ).proveMistakes({ token, type, algorithm, secret, keys }, { loadMistakes: options.loadMistakes })
        : undefined;
    if (causes) return { state: 'invalid', ...causes };
    const isOurLimit = unreadThatFit.length > 0 && !reading.isSet;
    return isOurLimit ? { ...unchecked, findings: unchecked.findings.map(asOurLimit) } : unchecked;
  }

  const candidates = candidatesFor(token, algorithm, keys);
  const { key: signer, isValid } = (await findSigner(token, algorithm, candidates)) ?? {};
  const key = signer ?? candidates[0];
  if (!key) {
    if (unreadThatFit.length > 0) return unchecked;
    const others = reading.findings.filter(({ code }) => code !== 'key-unreadable');
    return { state: 'invalid', findings: [...mismatchedType(token, algorithm, type, reading), ...others] };
  }
  // An empty payload may be all that was signed, which is why the key was tried.
  if (!signer && hasFinding(token, 'payload-detached')) return unchecked;
  if (signer?.isSwapped) return { state: 'invalid', findings: reading.findings };

  const strength = reading.isSet ? [] : checkKeyStrength(key, algorithm, type, signer !== undefined);
  const aboutKeys = [...reading.findings, ...strength, ...checkKid(header, reading, signer, type)];
  if (signer) {
    const label = reading.findings.some(({ code }) => code === 'jwk-alg-mismatch')
      ? []
      : checkKeyLabel(signer, algorithm);
    const findings = [...aboutKeys, ...label];
    return isValid
      ? { state: 'valid', signer, findings }
      : { state: 'unchecked', signer, findings: [...findings, messages.rejectedFirst({ key: nameKey(signer) })] };
  }
  if (token.segments.length !== 3 || !diagnoses) return { state: 'invalid', findings: aboutKeys };
  const failure = { token, type, algorithm, secret, keys: candidates };
  const { findings: causes, replays } = await (await loadDiagnosis()).explainMismatch(failure, options);
  // A damaged key of the right kind may be the signer's, unless the kid or a proven cause points at another.

  if (
    unreadThatFit.length > 0 &&
    !isNamedBy(token, key) &&
    causes.every(({ code }) => code === 'signature-mismatch') &&
    causes.length > 0
  )
    return unchecked;
  return { state: 'invalid', findings: [...causes, ...aboutKeys], replays };
}
