import type { Verifier } from '@/core/evidence/errors/verifier';

/** From its source. It passes go-oidc’s messages on too. */
export const oauth2ProxyErrors: Verifier = {
  name: 'oauth2-proxy',
  messages: [
    {
      says: [
        'does not match with any of allowed audiences map[<expected>:{}',
        'does not match with any of allowed audiences',
      ],
      about: 'audience',
      remedy:
        'Have the issuer put the proxy’s client ID in aud, in Keycloak with an Audience mapper. Use --oidc-extra-audience only for an app of your own.',
    },
    {
      says: ["email in id_token (…) isn't verified"],
      about: 'claim-value',
      claim: 'email_verified',
      remedy: 'Have the user verify their email at the issuer.',
    },
  ],
};
