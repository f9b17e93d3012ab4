import type { Verifier } from '@/core/evidence/errors/verifier';

/** The standard errors of RFC 6749, RFC 6750 and RFC 9449, and HTTP’s own 401. */
export const oauthErrors: Verifier = {
  name: 'An OAuth server',
  messages: [
    {
      says: ['invalid_token', 'invalid token', '401 Unauthorized', '403 Forbidden'],
      codes: [401],
      about: 'any',
      isCatchAll: true,
    },
    {
      says: ['invalid_client'],
      about: 'any',
      meaning: 'The server could not authenticate the client.',
      isCatchAll: true,
    },
    {
      says: ['invalid_grant'],
      about: 'any',
      meaning:
        'The grant is rejected: the assertion, or a code that has expired, was used already or came with another redirect_uri.',
      remedy: 'Get a new code if there is one, and paste the whole request.',
      isCatchAll: true,
    },
    {
      says: ['invalid_request'],
      about: 'any',
      meaning: 'A parameter is missing, repeated or malformed, or the body is not form-encoded.',
      remedy: 'Paste the whole request.',
      isCatchAll: true,
    },
    {
      says: ['unauthorized_client', 'access_denied'],
      about: 'any',
      meaning: 'The client may not use this grant, or was denied it.',
      remedy: 'Check the app’s type, and what the user or admin has granted it.',
      isCatchAll: true,
    },
    {
      says: ['invalid_scope'],
      about: 'any',
      meaning: 'A scope that was asked for is unknown, or not allowed to this app.',
      remedy: 'Compare the scopes asked for with those that the app has.',
      isCatchAll: true,
    },
    { says: ['insufficient_scope"…, scope="<expected>"'], about: 'scope' },
    { says: ['insufficient_scope'], about: 'scope', isWrapper: true },
    { says: ['invalid_dpop_proof'], about: 'any', isCatchAll: true },
    {
      says: ['use_dpop_nonce'],
      about: 'setup',
      meaning: 'The server wants its nonce in the proof. This is normal.',
      remedy: 'Sign a new proof whose nonce is the reply’s DPoP-Nonce, and try again.',
    },
    {
      says: ['unsupported_grant_type'],
      about: 'parameter',
      claim: 'grant_type',
      meaning: 'The server does not accept this grant_type, or found none, as when the body is not form-encoded.',
    },
  ],
};
