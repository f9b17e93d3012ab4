import { LIMITS } from '../basics/limits';
import { loadOnce } from '../basics/load-once';
import type { Catalogue } from '../catalogue/catalogue';
import { readEvidence, type Evidence } from '../evidence/read-evidence';
import { splitPaste } from '../evidence/split-paste';
import type { KeyInput } from '../keys/key-reading';
import type { Given } from './given';
import { recall } from './memory';
import { placeToken } from './place-token';
import { buildReport, type Report } from './report';
import { readSubject, type Subject } from './subject';

const NO_KEY_INPUT: KeyInput = { text: '' };

const needsCrypto = ({ type, pasted }: Subject, { key }: Given) =>
  Boolean(key?.text || key?.refusedFileSize || type.key.isInHeader || pasted.disclosures);

const hasSurroundings = ({ pasted }: Subject, { text, exchange, refusedFileSize }: Given) =>
  exchange !== undefined ||
  (!refusedFileSize && text.length <= LIMITS.paste && !pasted.flattened && text.trim() !== pasted.text);

// On demand, so that a token with no key waits for neither jose nor the key readers.
const loadCrypto = loadOnce(() => import('./apply-key'));

export interface Examination {
  /** What the token and the key show by themselves. */
  report: Report;
  evidence?: Evidence;
  /** A request in the same paste that was accepted. It is left out of the evidence. */
  accepted?: string;
}

/** Reads one paste, and checks its token with the key. */
export async function examine(given: Given, catalogue: Catalogue): Promise<Examination> {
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
  const verify = async (input: KeyInput) => (await loadCrypto()).applyKey(subject, input, catalogue, batch);
  // A batch passes over a key of another kind, but an environment's keys are meant for this very token.
  const verifyStrictly = async (input: KeyInput) => {
    const result = await verify(input);
    if (!batch || result.signature.state !== 'unchecked') return result;
    return (await loadCrypto()).applyKey(subject, input, catalogue);
  };
  const entered = needsCrypto(subject, given)
    ? await recall(memory, 'key', [subject, key], () => verify(key))
    : undefined;
  const { profile } = catalogue;
  const placement =
    profile &&
    (await recall(memory, 'placement', [subject, entered, given.environment, given.isWithheld], () =>
      placeToken(subject, given, profile, verifyStrictly, key.text ? entered : undefined),
    ));
  const keyResult = key.text || key.refusedFileSize ? entered : (placement?.keyResult ?? entered);
  const token = keyResult?.inner ?? subject.pasted;
  const { evidence, accepted } = !hasSurroundings(subject, given)
    ? {}
    : recall(memory, 'evidence', [subject, token, given.ignores, given.exchange], () => {
        const split = splitPaste(
          text,
          subject.tokens.map((found) => found.text),
          subject.pasted.text,
        );
        return {
          evidence: readEvidence({ ...given, ...subject, token, text: split?.rest ?? text }, catalogue),
          accepted: split?.working,
        };
      });
  return { report: buildReport(subject, given, keyResult, evidence, placement), evidence, accepted };
}
