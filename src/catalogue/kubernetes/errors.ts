import type { Verifier } from '@/core/evidence/errors/verifier';

/** The API server, on service account tokens. It passes go-jose’s and go-oidc’s messages on too. */
export const kubernetesErrors: Verifier = {
  name: 'Kubernetes',
  messages: [
    {
      says: ['is invalid for the target audiences ["<expected>"', 'is invalid for the target audiences'],
      about: 'audience',
      remedy:
        'Ask for a token with the target audience: kubectl create token --audience, or audience in the projected volume.',
    },
    {
      says: ['service account token has been invalidated'],
      about: 'revoked',
      meaning: 'The pod or secret that the token is bound to has been deleted.',
      remedy: 'Get a new token. Read the mounted file each time, and keep no copy of a pod’s token elsewhere.',
    },
  ],
};
