import type { Verifier } from '@/core/evidence/errors/verifier';

/** oidc-client-js, which verifies ID tokens in the browser. Its early versions leave out "or alg". */
export const oidcClientErrors: Verifier = {
  name: 'oidc-client',
  messages: [
    {
      says: ['No key matching kid or alg found in signing keys', 'No key matching kid found in signing keys'],
      about: 'kid',
    },
  ],
};
