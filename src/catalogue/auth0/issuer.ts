import { matches } from '@/core/token-types/marks';
import type { Issuer } from '@/core/token-types/issuer';

export const auth0Issuer: Issuer = {
  issued: (claims) =>
    matches(claims.iss, /^https:\/\/[\w.-]+\.auth0\.com\//) ||
    matches(claims.sub, /^(?:auth0|google-oauth2)\||@clients$/),
  claims: {
    iss: 'The tenant’s domain. The slash at its end is part of it.',
    sub: 'The user, as provider|id, or the app itself, as its client ID and @clients.',
    aud: 'The API’s identifier, with /userinfo beside it if openid was asked for. In an ID token, the client ID.',
    gty: 'The grant that it came by, such as client-credentials.',
    permissions: 'The user’s permissions, if the API has role-based access on and adds them.',
    org_id: 'The organisation that the user signed in to.',
    org_name: 'The name of the organisation that the user signed in to.',
  },
};
