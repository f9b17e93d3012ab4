import { matches } from '@/core/token-types/marks';
import type { Issuer } from '@/core/token-types/issuer';

export const oktaIssuer: Issuer = {
  issued: (claims) =>
    matches(claims.iss, /^https:\/\/[\w.-]+\.okta(?:preview|-emea)?\.com(?:\/|$)/) ||
    ('ver' in claims && matches(claims.jti, /^(?:AT|ID)\./)),
  claims: {
    iss: 'The authorisation server. With no /oauth2/… path it is the org’s own, whose access tokens are only for Okta.',
    aud: 'In an access token, the authorisation server’s audience. In an ID token, the client ID.',
    ver: 'The version of Okta’s format.',
    cid: 'The client ID of the app that asked for it.',
    uid: 'The user’s ID in Okta. A token for an app with no user has none.',
    scp: 'The scopes granted, as a list.',
    idp: 'The ID of the org or identity provider that signed the user in.',
    groups: 'The user’s groups, as far as the claim’s filter lets them through.',
  },
};
