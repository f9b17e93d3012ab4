import { matches } from '@/core/token-types/marks';
import type { Issuer } from '@/core/token-types/issuer';

export const entraIssuer: Issuer = {
  issued: (claims) =>
    matches(
      claims.iss,
      /^https:\/\/(?:sts\.windows\.net|login\.microsoftonline\.\w+|[\w-]+\.(?:b2c|ciam)login\.com)\//,
    ) ||
    ('tid' in claims && 'oid' in claims),
  claims: {
    iss: 'The tenant’s issuer: sts.windows.net in version 1.0, login.microsoftonline.com in 2.0. Use that version’s discovery document.',
    sub: 'The user, under an id that differs from app to app. oid is the same in all.',
    aud: 'The API or app that it is for: its client ID or, in version 1.0, perhaps its api:// name.',
    ver: 'The token’s version. For an access token the API’s manifest decides (requestedAccessTokenVersion), not the endpoint called.',
    tid: 'The tenant’s ID.',
    oid: 'The user’s or service principal’s object ID in the tenant.',
    appid: 'The client ID of the app that asked for it. Version 2.0 has azp instead.',
    azp: 'The client ID of the app that asked for it. Version 1.0 has appid instead.',
    appidacr: 'How the app proved itself: 0 not at all, 1 with a secret, 2 with a certificate.',
    azpacr: 'How the app proved itself: 0 not at all, 1 with a secret, 2 with a certificate.',
    scp: 'The delegated permissions. A token for an app with no user has roles instead.',
    roles: 'The app roles granted to the user or the app.',
    wids: 'The user’s directory roles.',
    groups: 'The user’s groups. With too many, it is left out.',
    hasgroups: 'The user has more groups than fit. Ask Graph for them.',
    _claim_names: 'Claims that did not fit, mostly groups. Ask Graph for them.',
    upn: 'The user’s sign-in name. It can change over time.',
    unique_name: 'A name to show. It is not unique.',
    idtyp: 'Whether it is an app’s own token or a user’s.',
    idp: 'Who authenticated the user, where that was not this tenant.',
    tfp: 'The B2C user flow that issued it.',
    uti: 'The token’s own id, like jti.',
    aio: 'For Entra’s own use.',
    rh: 'For Entra’s own use.',
  },
};
