import type { Catalogue, Environment } from '../catalogue/catalogue';
import type { Profile } from './format';
import { teamError, verifiersOf } from './team-errors';
import { toTokenType } from './to-token-type';

/**
 * The catalogue with a checked profile's types, errors and environments added. `fetched` has the text of each
 * `jwksUri` that the user has fetched, which stands in for the keys in the file.
 */
export function withProfile(builtIn: Catalogue, profile: Profile, fetched: Record<string, string> = {}): Catalogue {
  const environments = (profile.environments ?? []).map(({ name, type, claims = {}, jwks, jwksUri }): Environment => {
    const text = (jwksUri && fetched[jwksUri]) ?? (jwks && JSON.stringify(jwks));
    return {
      name,
      typeId: type,
      claims: Object.entries(claims).map(([claim, values]) => [claim, [values].flat().map(String)]),
      key: text ? { text } : undefined,
      jwksUri,
    };
  });
  return {
    ...builtIn,
    types: [...builtIn.types, ...(profile.types ?? []).map((type) => toTokenType(type, profile))],
    verifiers: [...builtIn.verifiers, ...verifiersOf(profile)],
    causes: [...builtIn.causes, teamError],
    profile: { name: profile.name, environments },
  };
}
