import { matches } from '@/core/token-types/marks';
import type { Issuer } from '@/core/token-types/issuer';

export const keycloakIssuer: Issuer = {
  issued: (claims) => matches(claims.iss, /\/realms\/[^/]+$/) || 'realm_access' in claims,
  claims: {
    iss: 'The realm, at the address that Keycloak takes for its own. A verifier that reaches it by another expects that one.',
    aud: 'Whom it is meant for. It is often just account, until an audience mapper adds your API.',
    typ: 'The kind of token: Bearer, DPoP, ID, Refresh or Offline. Bearer and DPoP are access tokens, for an API.',
    realm_access: 'The user’s roles in the realm.',
    resource_access: 'The user’s roles in each client.',
    'allowed-origins': 'The web origins that the client allows.',
    session_state: 'The user’s session. Newer versions have only sid.',
    clientHost: 'Where the service account called from.',
    clientAddress: 'Where the service account called from.',
  },
};
