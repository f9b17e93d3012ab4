import { rememberedFor } from '../../basics/remembered';
import { isLookAlike } from './look-alikes';
import { readValues } from './read-values';
import { codePattern, compile } from './template';
import type { ErrorMessage, Verifier } from './verifier';

/** A place where a text has one of the catalogue's messages. */
export interface Match {
  message: ErrorMessage;
  verifier: Verifier;
  /** The catalogue's words for it. Nothing of the paste is in them. */
  words: string;
  /** By slot. A slot may be filled more than once, and a value may be a list. */
  values: Record<string, string[]>;
  start: number;
  end: number;
  /** Letter case agrees too. */
  isExact?: boolean;
  /** For a message that is not in the catalogue: the guess that recognised it. */
  guessId?: string;
}

const templatesOf = rememberedFor((verifiers: readonly Verifier[]) =>
  verifiers.flatMap((verifier) =>
    verifier.messages.flatMap((message) =>
      message.says.map((says) => ({ verifier, message, ...compile(says, verifier.isTeams) })),
    ),
  ),
);

const codesOf = rememberedFor((verifiers: readonly Verifier[]) =>
  verifiers.flatMap((verifier) =>
    verifier.messages.flatMap((message) =>
      (message.codes ?? []).map((code) => ({
        verifier,
        message,
        code,
        own: codePattern(code, true),
        foreign: codePattern(code, false),
      })),
    ),
  ),
);

function firstRealMatch(pattern: RegExp, text: string, lengthOf = (found: string) => found.length) {
  // matchAll would copy the pattern, and compile it anew for each text.
  pattern.lastIndex = 0;
  for (let found; (found = pattern.exec(text));) {
    const end = found.index + found[0].length;
    const start = end - lengthOf(found[0]);
    if (!isLookAlike(text, start, end)) return { found, start, end };
  }
  return undefined;
}

export function matchWords(text: string, verifiers: readonly Verifier[]): Match[] {
  return templatesOf(verifiers).flatMap(({ verifier, message, pattern, slots, words }) => {
    const said = firstRealMatch(pattern, text);
    if (!said || message.beside?.test(text) === false) return [];
    const { found, start, end } = said;
    const values: Match['values'] = message.expects ? { expected: [message.expects] } : {};
    slots.forEach((slot, index) => {
      const value = found[index + 1] ?? '';
      const isLast = index === slots.length - 1 && words.endsWith('…');
      (values[slot] ??= []).push(...(/^(?:expected|got|kid|claims)$/.test(slot) ? readValues(value, isLast) : [value]));
    });
    return { verifier, message, words, values, start, end, isExact: found[0].startsWith(words.split('…', 1).join('')) };
  });
}

export function matchCodes(
  text: string,
  verifiers: readonly Verifier[],
  isOwn: (verifier: Verifier) => boolean,
): Match[] {
  return codesOf(verifiers).flatMap(({ verifier, message, code, own, foreign }) => {
    const words = String(code);
    // Other software has a code 38 or 200 too.
    if (!text.includes(words) || (verifier.types && code < 1000 && !isOwn(verifier))) return [];
    const said = firstRealMatch(isOwn(verifier) ? own : foreign, text, () => words.length);
    return said ? { verifier, message, words, values: {}, isExact: true, start: said.start, end: said.end } : [];
  });
}
