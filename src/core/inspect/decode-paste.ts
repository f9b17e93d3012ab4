import { LIMITS } from '../basics/limits';
import { placeOfRejected } from '../evidence/split-paste';
import { describeExtraction, readPaste } from '../paste/read-paste';
import type { FoundToken } from '../token/find-tokens';
import { NO_TOKEN, parseToken } from '../token/parse-token';
import type { Token } from '../token/token';
import { tooLarge, type Finding } from '../vocabulary/finding';
import type { InspectorInput } from './given';
import { recall, type Memory } from './memory';

export interface DecodedPaste {
  /** Every token in the text. */
  tokens: FoundToken[];
  pasted: Token;
  /** What was taken off to get at the token, or why there is none. */
  findings: Finding[];
}

/** With no choice made, it is the token that the text shows rejected, or else the first. */
export function placeOfChosen({ text, choice }: InspectorInput, tokens: FoundToken[]): number {
  if (tokens.length < 2) return choice ?? 0;
  const texts = tokens.map((token) => token.text);
  return choice ?? placeOfRejected(text, texts) ?? 0;
}

/** Finds the chosen token and decodes it. This needs no catalogue, so a page can show it before the rest has loaded. */
export function decodePaste(input: InspectorInput, memory?: Memory): DecodedPaste {
  const { text, choice, detachedPayload, refusedFileSize, linkedToken } = input;
  return recall(memory, 'paste', [text, choice, detachedPayload, refusedFileSize, linkedToken], () => {
    const { tokens, refusal } = refusedFileSize
      ? { tokens: [], refusal: tooLarge('The file', refusedFileSize, LIMITS.paste) }
      : readPaste(text, linkedToken);
    const found = tokens[placeOfChosen(input, tokens)];
    if (!found) return { tokens, pasted: NO_TOKEN, findings: refusal ? [refusal] : [] };
    return { tokens, pasted: parseToken(found.text, detachedPayload), findings: describeExtraction(found) };
  });
}
