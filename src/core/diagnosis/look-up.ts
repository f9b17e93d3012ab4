import { readRejections } from '../evidence/errors/read-rejections';
import type { ErrorMessage, Verifier } from '../evidence/errors/verifier';
import type { TokenType } from '../token-types/token-type';
import { isError, type Finding } from '../vocabulary/finding';
import { isFault, senseOf } from './topics';

export interface Entry {
  verifier: Verifier;
  message: ErrorMessage;
}

const entriesOf = (verifiers: readonly Verifier[]) =>
  verifiers.flatMap((verifier) => verifier.messages.map((message): Entry => ({ verifier, message })));

export const entriesFor = ({ id }: TokenType, verifiers: readonly Verifier[]): Entry[] =>
  entriesOf(verifiers.filter(({ types }) => types?.includes(id)));

function titleOf({ label, codes = [], says }: ErrorMessage): string {
  const words = says.at(-1)?.replace(/<\w+>/g, '…');
  return label ?? [codes.join(', '), words].filter(Boolean).join(': ');
}

export const headingOf = ({ verifier, message }: Entry): string =>
  message.isGuess ? 'A guess from its wording' : `${verifier.name}: ${titleOf(message)}`;

const lettersOf = (text: string) => text.toLowerCase().replace(/[^a-z\d]/g, '');

/** The number in `3712`, `#3712`, `error 3712` or `"errorCode": 3712`. */
const numberIn = (query: string) => /^(?:error|err|code|number|no|status)*(\d+)$/.exec(lettersOf(query))?.[1];

/** A long number also counts without its prefix, as in IDX10214, and so does any of a team's own. */
const hasNumber = ({ verifier, message: { codes = [], says } }: Entry, number: string) =>
  codes.includes(Number(number)) ||
  (number.length > (verifier.isTeams ? 2 : 4) && says.join(' ').split(/\D+/).includes(number));

/** Takes a whole message, a number, or a few of a message's words. */
export function lookUp(query: string, verifiers: readonly Verifier[]): Entry[] {
  const entries = entriesOf(verifiers);
  const number = numberIn(query);
  const byNumber = entries.filter((entry) => number && hasNumber(entry, number));
  const letters = lettersOf(query);
  if (byNumber.length > 0 || !/[a-z].{2}/.test(letters)) return byNumber;

  const byWords = entries.filter(({ message }) => message.says.some((says) => lettersOf(says).includes(letters)));
  if (byWords.length > 0) return byWords;

  // A diagnosis picks one of the verifiers that share a message. The look-up lists them all.
  const found = readRejections(query, verifiers);
  const shared = found
    .filter(({ speaker, verifier }) => speaker !== verifier.name)
    .map(({ words }) => lettersOf(words));
  const others = entries.filter(
    ({ message }) =>
      !found.some((one) => one.message === message) && message.says.some((says) => shared.includes(lettersOf(says))),
  );
  return [...found, ...others];
}

/** Adds to each error the one that the type's vendor would answer it with. */
export function withVendorErrors(findings: Finding[], type: TokenType, verifiers: readonly Verifier[]): Finding[] {
  const labelled = entriesFor(type, verifiers).flatMap(({ message }) => (message.label ? message : []));
  return findings.map((found) => {
    if (!isError(found) || found.aboutKey || /^(?:input-|verifier-)/.test(found.code)) return found;
    const specific = labelled.find(
      (message) => !message.isCatchAll && senseOf(message).faults.some((fault) => isFault(fault, found)),
    );
    const vendorError = (specific ?? labelled.find(({ isCatchAll }) => isCatchAll))?.label;
    return vendorError ? { ...found, vendorError } : found;
  });
}
