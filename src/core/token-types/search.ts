import type { TokenType } from './token-type';

export const searchTextOf = ({ name, group, vendor, id, keywords = [] }: TokenType): string =>
  [name, group, vendor, id, ...keywords, 'JWT token'].join(' ');

const wordsOf = (text: string) => text.toLowerCase().split(/[^\p{L}\d]+/u);

/** Each typed word must begin a word of the text. Case, order and punctuation do not matter. */
export function matchesSearch(text: string, typed: string): boolean {
  const words = wordsOf(text);
  return wordsOf(typed).every((start) => words.some((word) => word.startsWith(start)));
}
