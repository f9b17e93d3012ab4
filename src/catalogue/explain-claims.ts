import type { JsonObject } from '@/core/basics/json';
import { REGISTERED_CLAIMS } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';
import { anyIssuer } from './standards/issuer';
import { auth0Issuer } from './auth0/issuer';
import { cognitoIssuer } from './aws/issuer';
import { entraIssuer } from './microsoft/issuer';
import { keycloakIssuer } from './keycloak/issuer';
import { oktaIssuer } from './okta/issuer';

const ISSUERS = [entraIssuer, oktaIssuer, auth0Issuer, keycloakIssuer, cognitoIssuer];

/** Help for a token's claims by name, where its issuer has more to say than the type's own rule. */
export function explainClaims(claims: JsonObject, type: TokenType): ReadonlyMap<string, string> {
  // In a token that one signs for a vendor, the same names mean what that vendor says.
  if (type.algorithms.length > 0 && !type.isTeams) return new Map();
  const issuer = ISSUERS.find(({ issued }) => issued(claims));
  const hasOwnHelp = (name: string) =>
    type.claims.some(
      (rule) => rule.name === name && rule.help !== '' && !REGISTERED_CLAIMS.some(({ help }) => help === rule.help),
    );
  return new Map(Object.entries({ ...anyIssuer.claims, ...issuer?.claims }).filter(([name]) => !hasOwnHelp(name)));
}
