import { allOf, count, grouped } from '../basics/words';
import type { Cleaning } from './clean-token';
import type { Kind } from './removals';

export interface CleanSummary {
  headline: string;
  removed: string[];
  /** The personal data that is still in the copy. */
  stays: string[];
  hasPersonalClaims: boolean;
}

const KINDS: [Kind, one: string, several: string][] = [
  ['signature', 'token signature', 'token signatures'],
  ['secret', 'password, key or code', 'passwords, keys and codes'],
  ['cookie', 'cookie value', 'cookie values'],
  ['header', 'value of another header', 'values of other headers'],
  ['value', 'other value in an address, form or body', 'other values in addresses, forms and bodies'],
  ['body', 'whole body, such as a page or a script', 'whole bodies, such as pages and scripts'],
];
const MOST_NAMED = 12;

/** Counts and names, never a value. */
export function summarise(entries: number, { removals, personalClaims, emails }: Cleaning): CleanSummary {
  const claims = [...personalClaims];
  const more = claims.length > MOST_NAMED ? [`${grouped(claims.length - MOST_NAMED)} more`] : [];
  return {
    headline: `Cleaned ${count(entries, 'request')}.`,
    removed: [
      ...KINDS.flatMap(([kind, one, several]) => {
        const amount = removals.counts.get(kind);
        return amount ? `${grouped(amount)} ${amount === 1 ? one : several}` : [];
      }),
      'Any comments, server addresses and call stacks',
    ],
    stays: [
      ...(claims.length > 0 ? [`Token claims: ${allOf([...claims.slice(0, MOST_NAMED), ...more])}`] : []),
      ...(emails.size > 0 ? [`${count(emails.size, 'email')} in paths or error messages`] : []),
      'Hosts, paths, times and error messages',
      'The browser’s name and language',
    ],
    hasPersonalClaims: claims.length > 0,
  };
}
