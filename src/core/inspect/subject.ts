import { LIMITS } from '../basics/limits';
import { describeExtraction, readPaste } from '../paste/read-paste';
import { claimsOf } from '../rules/check-rules';
import type { FoundToken } from '../token/find-tokens';
import { NO_TOKEN, parseToken } from '../token/parse-token';
import type { Token } from '../token/token';
import { recognise, type Recognition } from '../token-types/recognise';
import type { TokenType } from '../token-types/token-type';
import { tooLarge, type Finding } from '../vocabulary/finding';
import type { InspectorInput } from './given';

/** What a paste is about, before any key or clock comes into it. */
export interface Subject {
  /** The types that it was held against. */
  types: readonly TokenType[];
  /** Every token in the text. */
  tokens: FoundToken[];
  pasted: Token;
  type: TokenType;
  chosen?: TokenType;
  recognition: Recognition;
  /** What was taken off to get at the token, or why there is none. */
  findings: Finding[];
}

export function readSubject(
  { text, choice = 0, typeId, detachedPayload, refusedFileSize, linkedToken }: InspectorInput,
  types: readonly TokenType[],
): Subject {
  const { tokens, refusal } = refusedFileSize
    ? { tokens: [], refusal: tooLarge('The file', refusedFileSize, LIMITS.paste) }
    : readPaste(text, linkedToken);
  const found = tokens[choice];
  const pasted = found ? parseToken(found.text, detachedPayload) : NO_TOKEN;
  const chosen = types.find(({ id }) => id === typeId);
  const findings = found ? describeExtraction(found) : refusal ? [refusal] : [];
  const recognition = recognise(claimsOf(pasted), types);
  return { types, tokens, pasted, chosen, recognition, type: chosen ?? recognition.type, findings };
}
