import type { Catalogue } from '../catalogue/catalogue';
import type { Row } from './row';

export interface EnvironmentCount {
  /** Null for the tokens that belong to none. */
  name: string | null;
  tokens: number;
  failing: number;
}

export interface ProfileSummary {
  name: string;
  /** In the profile's order, and only those that have tokens. Empty if no token belongs to one. */
  environments: EnvironmentCount[];
  /** Signatures that were checked with the profile's keys, and those of them that are valid. */
  checked: number;
  verified: number;
  /** Signatures that no key has checked. */
  unchecked: number;
  /** Environments whose tokens are unchecked because their keys are only at a `jwksUri`. */
  unfetched: string[];
}

export const isFrom = ({ environment }: Row, name: string | null): boolean => (environment ?? null) === name;

export function summariseProfile(
  rows: Row[],
  { name, environments }: NonNullable<Catalogue['profile']>,
): ProfileSummary {
  const counts = [...new Set(environments.map((each) => each.name)), null].flatMap((each): EnvironmentCount[] => {
    const own = rows.filter((row) => isFrom(row, each));
    return own.length > 0
      ? [{ name: each, tokens: own.length, failing: own.filter((row) => row.isFailing).length }]
      : [];
  });
  const checked = rows.filter((row) => row.usesProfileKeys && row.signature !== 'unchecked');
  const unchecked = rows.filter((row) => row.signature === 'unchecked');
  const unfetched = environments.filter(
    (each) =>
      each.jwksUri && !each.key && unchecked.some((row) => row.typeId === each.typeId && isFrom(row, each.name)),
  );
  return {
    name,
    environments: counts[0]?.name === null ? [] : counts,
    checked: checked.length,
    verified: checked.filter((row) => row.signature === 'valid').length,
    unchecked: unchecked.length,
    unfetched: [...new Set(unfetched.map((each) => each.name))],
  };
}
