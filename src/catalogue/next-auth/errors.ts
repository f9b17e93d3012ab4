import type { Verifier } from '@/core/evidence/errors/verifier';

/** NextAuth.js 4.24 and @auth/core 0.41. The session cookie is an encrypted token. */
export const nextAuthErrors: Verifier = {
  name: 'Auth.js',
  messages: [
    {
      says: ['JWT_SESSION_ERROR…decryption operation failed', 'no matching decryption secret'],
      about: 'setup',
      meaning: 'The session cookie was encrypted with a different secret from the one that the server has now.',
      remedy:
        'Give every instance the same fixed AUTH_SECRET (NEXTAUTH_SECRET in version 4), then delete the cookie and sign in again.',
    },
    {
      says: ['[next-auth][error][NO_SECRET]'],
      about: 'no-key',
      meaning: 'The server has no secret.',
      remedy: 'Set NEXTAUTH_SECRET where the server runs.',
    },
  ],
};
