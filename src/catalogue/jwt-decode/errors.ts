import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 4.0.0. It reads a token, and verifies nothing. */
export const jwtDecodeErrors: Verifier = {
  name: 'jwt-decode',
  messages: [
    {
      says: ['Invalid token specified: must be a string'],
      about: 'no-token',
      meaning: 'jwtDecode was given no text.',
      remedy: 'Call it only once there is a token: localStorage.getItem returns null before sign-in.',
    },
    {
      says: [
        'Invalid token specified: missing part',
        'Invalid token specified: invalid base64 for part',
        'Invalid token specified: invalid json for part',
      ],
      about: 'shape',
    },
  ],
};
