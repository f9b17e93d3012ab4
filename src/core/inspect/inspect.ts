import { LIMITS } from '../basics/limits';
import { loadOnce } from '../basics/load-once';
import type { Catalogue } from '../catalogue/catalogue';
import { NO_EVIDENCE, readEvidence } from '../evidence/read-evidence';
import type { Given } from './given';
import { recall } from './memory';
import { buildReport, type Report } from './report';
import { inSendersOrder } from './senders-order';
import { readSubject, type Subject } from './subject';
import { weighEvidence } from './weigh-evidence';

const NO_KEY_INPUT = { text: '' };

const needsCrypto = ({ type, pasted }: Subject, { key }: Given) =>
  Boolean(key?.text || key?.refusedFileSize || type.key.isInHeader || pasted.disclosures);

const hasSurroundings = ({ pasted }: Subject, { text, exchange, refusedFileSize }: Given) =>
  exchange !== undefined ||
  (!refusedFileSize && text.length <= LIMITS.paste && !pasted.flattened && text.trim() !== pasted.text);

// On demand, so that a token with no key waits for neither jose nor the key readers.
const loadCrypto = loadOnce(() => import('./apply-key'));

/** The one way into the engine: from what the user gave to the report. */
export async function inspect(given: Given, catalogue: Catalogue): Promise<Report> {
  const {
    text,
    choice,
    typeId,
    detachedPayload,
    refusedFileSize,
    linkedToken,
    key = NO_KEY_INPUT,
    memory,
    batch,
  } = given;
  const subject = recall(
    memory,
    'subject',
    [text, choice, typeId, detachedPayload, refusedFileSize, linkedToken, catalogue],
    () => readSubject(given, catalogue.types, memory),
  );
  const keyResult = needsCrypto(subject, given)
    ? await recall(memory, 'key', [subject, key], async () =>
        (await loadCrypto()).applyKey(subject, key, catalogue, batch),
      )
    : undefined;
  const token = keyResult?.inner ?? subject.pasted;
  const evidence = hasSurroundings(subject, given)
    ? recall(memory, 'evidence', [subject, token, given.ignores], () =>
        readEvidence({ ...given, ...subject, token }, catalogue),
      )
    : undefined;
  const report = buildReport(subject, given, keyResult, evidence?.time);
  // A scan keeps only the findings' codes, to which a token with no request has nothing to add.
  if (batch && !evidence) return report;
  return inSendersOrder(weighEvidence(report, given, evidence ?? NO_EVIDENCE, catalogue), given);
}
