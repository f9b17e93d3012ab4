import { remembered } from './remembered';

// By hand, because the first toLocaleString stalls the page while the browser loads its locale data.
export const grouped = (amount: number): string => String(amount).replace(/(?<!\.\d*)\B(?=(?:\d{3})+(?!\d))/g, ',');

export const count = (amount: number, noun: string): string => `${grouped(amount)} ${noun}${amount === 1 ? '' : 's'}`;

const list = (items: readonly string[], joint: string) =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${joint} ${items.at(-1)}`;

export const allOf = (items: readonly string[]): string => list(items, 'and');
export const oneOf = (items: readonly string[]): string => list(items, 'or');

export const shorten = (text: string, most = 60): string => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const skeleton = remembered((name) => name.toLowerCase().replace(/[\s_.-]/g, ''));

/** Equal but for letter case and separators: `userId` and `user_id`. */
export const sameButForStyle = (a: string, b: string): boolean => skeleton(a) === skeleton(b);

/** As `sameButForStyle`, or in a longer name one letter added, dropped or swapped with its neighbour. */
export function isNearMiss(given: string, wanted: string): boolean {
  const [a, b] = [skeleton(given), skeleton(wanted)];
  if (a === b) return true;
  if (b.length < 6 || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at += 1;
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return swapped || a.slice(at + 1) === b.slice(at) || a.slice(at) === b.slice(at + 1);
}

/** A setting's name as lower-case words: `Jwt:ValidIssuer` becomes `jwt valid issuer`. */
export const wordsOf = (name: string): string =>
  name
    .slice(-200)
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d)/g, ' ')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, ' ')
    .trim();
