import { inspect } from '@/core/inspect/inspect';
import type { Given } from '@/core/inspect/given';
import type { TokenType } from '@/core/token-types/token-type';
import type { Finding } from '@/core/vocabulary/finding';
import { CannotRun } from './cannot-run';
import type { InForce } from './in-force';

/** The claims that mark the chosen environment's tokens, except for those that the caller gives. */
export function environmentClaims(
  { catalogue, environment }: InForce,
  type: TokenType,
  given: string[],
): [string, string][] {
  if (environment === undefined) return [];
  const own = catalogue.profile?.environments.find(({ name, typeId }) => name === environment && typeId === type.id);
  if (!own) throw new CannotRun(`The profile has no environment ${environment} for the type ${type.id}.`);
  return own.claims.filter(([name]) => !given.includes(name)).map(([name, [first = '']]) => [name, first]);
}

const MISMATCHES = ['environment-mismatch', 'issuer-mismatch', 'audience-mismatch'];

/** Why the chosen environment would reject a token that was just signed for it. */
export async function environmentFaults({ catalogue, environment }: InForce, signed: Given): Promise<Finding[]> {
  if (environment === undefined) return [];
  const { findings } = await inspect({ ...signed, environment }, catalogue);
  return findings.filter(({ code }) => MISMATCHES.includes(code));
}
