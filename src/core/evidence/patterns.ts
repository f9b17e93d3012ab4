/** Matches where any of the parts does. The parts' own flags are dropped. */
export const anyOf = (parts: readonly RegExp[], flags = ''): RegExp =>
  new RegExp(parts.map(({ source }) => `(?:${source})`).join('|'), flags);

/** Matches the parts one after another. */
export const sequence = (parts: RegExp[], flags = ''): RegExp =>
  new RegExp(parts.map(({ source }) => `(?:${source})`).join(''), flags);

/** Matches any of the parts as a whole word, in any letter case. */
export const anyWord = (...parts: RegExp[]): RegExp => sequence([/\b/, anyOf(parts), /\b/], 'i');

/** Spaces of the same length, so that every position in the paste stays as it is. */
export const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

/** A person wrote this line, so it is a report and not a program's output. */
export const isProse = (line: string): boolean => /(?:^|\s)(?:I|[Ww]e|[Mm]y|[Oo]ur)(?:'\w+)? [a-zA-Z]/.test(line);
