import { LIMITS } from '../basics/limits';
import { loadOnce } from '../basics/load-once';
import { generic } from '../token-types/generic';
import { MAIN_TYPES } from '@/catalogue/main-types';
import type { TokenType } from '../token-types/token-type';
import { isError } from '../vocabulary/finding';
import type { Given } from './given';
import { recall } from './memory';
import { buildReport, type Report } from './report';
import { inSendersOrder } from './senders-order';
import { readSubject, type Subject } from './subject';

const subjectOf = (given: Given, types: readonly TokenType[]) =>
  recall(
    given.memory,
    'subject',
    [given.text, given.choice, given.typeId, given.detachedPayload, given.refusedFileSize, given.linkedToken, types],
    () => readSubject(given, types),
  );

/** With the main types alone, the type is settled only if it is surely one of them. */
const isSettled = ({ types, tokens, recognition, pasted }: Subject, { typeId }: Given) =>
  types !== MAIN_TYPES ||
  tokens.length === 0 ||
  (tokens.length === 1 && !typeId && !pasted.isEncrypted && recognition.confidence === 'sure');

const NO_KEY_INPUT = { text: '' };

const needsCrypto = ({ type, pasted }: Subject, { key }: Given) =>
  Boolean(key?.text || key?.refusedFileSize || type.key.isInHeader || pasted.disclosures);

const hasSurroundings = ({ pasted }: Subject, { text, exchange, refusedFileSize }: Given) =>
  exchange !== undefined ||
  (!refusedFileSize && text.length <= LIMITS.paste && !pasted.flattened && text.trim() !== pasted.text);

const hasExpectations = ({ expectedIssuer, expectedAudience }: Given) => Boolean(expectedIssuer || expectedAudience);

/** The catalogue of refusals also says what a vendor answers to each error. */
const hasVendorsError = ({ type, findings }: Report) => type !== generic && findings.some(isError);

// On demand, which keeps jose, the catalogue and the other services off the first screen.
const loadTypes = loadOnce(() => import('@/catalogue/all-types'));
const loadCrypto = loadOnce(() => import('./apply-key'));
const loadEvidence = loadOnce(() => import('./weigh-evidence'));

/** The one way into the engine: from what the user gave to the report. */
export async function inspect(given: Given): Promise<Report> {
  const subject = subjectOf(given, (await loadTypes()).TOKEN_TYPES);
  const { key = NO_KEY_INPUT, memory, batch } = given;
  const keyResult = needsCrypto(subject, given)
    ? await recall(memory, 'key', [subject, key], async () => (await loadCrypto()).applyKey(subject, key, batch))
    : undefined;
  const token = keyResult?.inner ?? subject.pasted;
  const evidence = hasSurroundings(subject, given)
    ? await recall(memory, 'evidence', [subject, token, given.ignores], async () =>
        (await loadEvidence()).readEvidence(subject, token, given),
      )
    : undefined;
  const report = buildReport(subject, given, keyResult, evidence?.time);
  // A scan keeps no finding's words, so it need not load the catalogue for them.
  const weighed =
    evidence || hasExpectations(given) || (!batch && hasVendorsError(report))
      ? (await loadEvidence()).weighEvidence(report, given, evidence)
      : report;
  return inSendersOrder(weighed, given);
}

const UNJUDGED = { tone: 'info', sentence: 'This token has not been checked yet.' } as const;

interface Preview extends Report {
  isFinal: boolean;
  /** `inspect` has nothing at all to add. */
  isComplete: boolean;
}

/** As much of the report as is ready at once, to show while `inspect` works. */
export function preview(given: Given): Preview {
  const subject = subjectOf(given, loadTypes.loaded?.TOKEN_TYPES ?? MAIN_TYPES);
  const report = inSendersOrder(buildReport(subject, given), given);
  if (!isSettled(subject, given))
    return { ...report, findings: [], verdict: UNJUDGED, isFinal: false, isComplete: false };
  const isFinal = !needsCrypto(subject, given) && !hasSurroundings(subject, given) && !hasExpectations(given);
  return { ...report, isFinal, isComplete: isFinal && !hasVendorsError(report) };
}
