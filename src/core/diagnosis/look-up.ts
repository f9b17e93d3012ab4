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

export function titleOf({ label, codes = [], says }: ErrorMessage): string {
  const words = says.at(-1)?.replace(/<\w+>/g, '…');
  return label ?? [codes.join(', '), words].filter(Boolean).join(': ');
}

const lettersOf = (text: string) => text.toLowerCase().replace(/[^a-z\d]/g, '');

/** Takes a whole message, a number, or a few of a message's words. */
export function lookUp(query: string, verifiers: readonly Verifier[]): Entry[] {
  const entries = entriesOf(verifiers);
  const byNumber = entries.filter(({ message }) => message.codes?.some((code) => String(code) === query.trim()));
  const letters = lettersOf(query);
  if (byNumber.length > 0 || !/[a-z].{2}/.test(letters)) return byNumber;
  const byWords = entries.filter(({ message }) => message.says.some((says) => lettersOf(says).includes(letters)));
  return byWords.length > 0 ? byWords : readRejections(query, verifiers);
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
