import { remembered } from '../basics/remembered';
import type { TokenType } from '../token-types/token-type';
import { clauseOf, isError, type Finding } from '../vocabulary/finding';
import type { FindingCode } from '../vocabulary/finding-codes';
import { VERIFIERS } from '@/catalogue/all-verifiers';
import { readRejections } from '../evidence/errors/read-rejections';
import { isCausedBy, senseOf } from './topics';
import type { Cause, ErrorMessage, Verifier } from '../evidence/errors/verifier';

export interface Entry {
  verifier: Verifier;
  message: ErrorMessage;
}

const ENTRIES = VERIFIERS.flatMap((verifier) => verifier.messages.map((message): Entry => ({ verifier, message })));

const entriesOfType = remembered((id) => ENTRIES.filter(({ verifier }) => verifier.types?.includes(id)));

export const entriesFor = ({ id }: TokenType): readonly Entry[] => entriesOfType(id);

export function titleOf({ label, codes = [], says }: ErrorMessage): string {
  const words = says.at(-1)?.replace(/<\w+>/g, '…');
  return label ?? [codes.join(', '), words].filter(Boolean).join(': ');
}

export function describeCause(cause: Cause): string {
  const [code = '', path] = cause.split('@');
  return code ? clauseOf({ code: code as FindingCode, path }) : `${path} is missing or wrong`;
}

const lettersOf = (text: string) => text.toLowerCase().replace(/[^a-z\d]/g, '');

/** Takes a whole message, a number, or a few of a message's words. */
export function lookUp(query: string): Entry[] {
  const byNumber = ENTRIES.filter(({ message }) => message.codes?.some((code) => String(code) === query.trim()));
  const letters = lettersOf(query);
  if (byNumber.length > 0 || !/[a-z].{2}/.test(letters)) return byNumber;
  const byWords = ENTRIES.filter(({ message }) => message.says.some((says) => lettersOf(says).includes(letters)));
  return byWords.length > 0 ? byWords : readRejections(query);
}

/** Adds to each error the one that the type's vendor would answer it with. */
export function withVendorErrors(findings: Finding[], type: TokenType): Finding[] {
  const labelled = entriesFor(type).flatMap(({ message }) => (message.label ? message : []));
  return findings.map((found) => {
    if (!isError(found) || found.aboutKey || /^(?:input-|verifier-)/.test(found.code)) return found;
    const specific = labelled.find(
      (message) => !message.isCatchAll && senseOf(message).causes.some((cause) => isCausedBy(cause, found)),
    );
    const vendorError = (specific ?? labelled.find(({ isCatchAll }) => isCatchAll))?.label;
    return vendorError ? { ...found, vendorError } : found;
  });
}
