import { fromCutBase64, utf8 } from '../basics/bytes';
import { nameKey, secretKey } from '../keys/key';
import { isSloppyJson } from '../token/decode-part';
import { withoutPythonBytes } from '../token/encoding-faults';
import { hasFinding } from '../token/token';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, signAgain, type Finding, type FindingDetails } from '../vocabulary/finding';
import { phrase } from '../vocabulary/phrase';
import { checkSignatureShape, SIGNED_AFRESH } from './check-shape';
import { openRsaSignature } from './open-rsa';
import { verifiesRaw, type Signed } from './primitives';
import type { Failure, LoadMistakes, Replay, SigningMistake } from './signing-mistake';

const MISMATCH = {
  code: 'signature-mismatch',
  remedy: 'Check that the key is from the same app and environment as the signer’s, and has not been replaced since.',
  source: rfc(7515, '5.2'),
} as const;

const messages = defineMessages('signature', {
  otherSecret: {
    ...MISMATCH,
    message:
      'The signature does not match this secret. Either another secret signed it, or the token changed afterwards: with HMAC there is no way to tell which.',
    remedy:
      'Check that the secret is from the same app and environment as the signer’s, and has not been replaced since.',
  },
  otherKey: {
    ...MISMATCH,
    message:
      'The signature does not match {{given}}. Either another key signed it, or the token changed afterwards: with {{kind}} there is no way to tell which.',
  },
  otherRsaKey: {
    ...MISMATCH,
    message:
      'The signature does not match {{given}}. Another key made it, or the signature itself is damaged. An edited header or payload is ruled out.',
  },
  contentChanged: {
    code: 'content-changed',
    message:
      '{{key}} is the right one: it made this signature, but over other content. The header or payload changed after signing.',
    remedy:
      'Sign again after every edit, and pass the token on byte for byte. If nobody edited it, the signer signs other bytes than it sends, such as the JSON before it is encoded.',
    certainty: 'proven',
    source: rfc(7515, '5.2'),
    fix: SIGNED_AFRESH,
  },
});

const STAGES: SigningMistake['stage'][] = ['form', 'algorithm', 'secret'];

export interface ReplayOptions {
  /** The catalogue's signing mistakes. Without it, none is replayed. */
  loadMistakes?: LoadMistakes;
  /** Repeat only the attempts that proved these, which is far quicker. */
  only?: Replay[];
}

interface Search {
  failure: Failure;
  mistakes: SigningMistake[];
  only?: Replay[];
  /** Grows as the search goes on. */
  tried: Set<SigningMistake>;
}

type Proof = Required<Replay> & { finding: Finding };

interface Explained {
  findings: Finding[];
  replays?: Replay[];
}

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

function asProven(found: Finding, { fixed }: SigningMistake): Finding {
  const fix = found.question ? undefined : (found.fix ?? (fixed ? signAgain(fixed) : SIGNED_AFRESH));
  return { source: rfc(7515, '5.1'), ...found, fix, certainty: 'proven' };
}

async function replay(signed: Signed, search: Search, [stage, ...later] = STAGES): Promise<Proof[] | undefined> {
  if (!stage) {
    const isWrongLength = signed.algorithm.family === 'HS' && signed.signature.length !== signed.algorithm.hashBits / 8;
    return !isWrongLength && (await verifiesRaw(signed)) ? [] : undefined;
  }
  const withoutThisStage = await replay(signed, search, later);
  if (withoutThisStage) return withoutThisStage;

  const { failure, mistakes, only, tried } = search;
  for (const mistake of mistakes.filter((each) => each.stage === stage)) {
    for (const { change, finding, variant = '' } of await mistake.attempts(signed, failure)) {
      const proof = `${finding.messageId}/${variant}`;
      if (only && !only.some((known) => known.proof === proof)) continue;
      // A partial search rules nothing out.
      if (!only) tried.add(mistake);
      const rest = await replay({ ...signed, ...change }, search, later);
      if (rest) return [{ mistake, proof, finding: asProven(finding, mistake) }, ...rest];
    }
  }
  return undefined;
}

async function startSearch(failure: Failure, { loadMistakes, only }: ReplayOptions): Promise<Search> {
  const mistakes = ((await loadMistakes?.()) ?? []).filter(
    (mistake) => mistake.appliesTo(failure) && (!only || only.some((known) => known.mistake === mistake)),
  );
  return { failure, mistakes, only, tried: new Set() };
}

const replaysOf = ({ tried }: Search, proofs: Proof[] = []): Replay[] => [
  ...proofs,
  ...[...tried].filter((mistake) => !proofs.some((each) => each.mistake === mistake)).map((mistake) => ({ mistake })),
];

async function prove(search: Search): Promise<Explained | undefined> {
  for (const signed of startingPoints(search.failure)) {
    const proofs = await replay(signed, search);
    if (proofs) return { findings: proofs.map(({ finding }) => finding), replays: replaysOf(search, proofs) };
  }
  return undefined;
}

/** The mistakes whose replay verifies. No findings when the token's encoding is the only fault; undefined when none does. */
export const proveMistakes = async (failure: Failure, options: ReplayOptions): Promise<Explained | undefined> =>
  prove(await startSearch(failure, options));

async function findChangedContent({ token, keys }: Failure): Promise<Finding | undefined> {
  for (const key of keys) {
    const paddings = await openRsaSignature(key, fromCutBase64(token.cleanSegments[2] ?? ''));
    if (paddings.some(({ isConclusive }) => isConclusive)) return messages.contentChanged({ key: nameKey(key) });
  }
  return undefined;
}

function mismatch({ failure: { algorithm, keys, token }, mistakes }: Search): Finding {
  const given =
    keys.length > 1 ? phrase('any of the {{amount}} keys that fit', { amount: keys.length }) : phrase('this key');
  // Garbled JSON is damage in transit, and a failing signature merely follows from that.
  const isGarbled =
    hasFinding(token, 'token-json-invalid') && token.payload.findings.length > 0 && !isSloppyJson(token.payload.text);
  const details: FindingDetails = {
    details: mistakes.map(({ name }) => name),
    severity: isGarbled ? 'warning' : 'error',
  };
  if (algorithm.family === 'HS') return messages.otherSecret({}, details);
  const kind = { ES: 'ECDSA', Ed: 'EdDSA', ML: 'ML-DSA', RS: undefined, PS: undefined }[algorithm.family];
  return kind ? messages.otherKey({ given, kind }, details) : messages.otherRsaKey({ given }, details);
}

/** Why a three-part token does not verify with keys that fit its algorithm. */
export async function explainMismatch(failure: Failure, options: ReplayOptions): Promise<Explained> {
  const { token, keys } = failure;
  const search = await startSearch(failure, options);
  const proven = await prove(search);
  if (proven && (proven.findings.length > 0 || hasFinding(token, 'token-not-base64url'))) return proven;

  const shape = checkSignatureShape(token, keys[0]);
  if (shape?.code === 'token-truncated') return { findings: [shape] };
  const changed = await findChangedContent(failure);
  if (changed)
    return { findings: [hasFinding(token, 'token-json-invalid') ? { ...changed, severity: 'warning' } : changed] };
  if (!shape) return { findings: [mismatch(search)], replays: replaysOf(search) };
  // A faulty form shows without any key. That undoing it did not help is a second fault.
  const isForm = ['signature-hex', 'signature-der', 'signature-double-encoded'].includes(shape.code);
  return { findings: isForm ? [shape, mismatch(search)] : [shape] };
}
