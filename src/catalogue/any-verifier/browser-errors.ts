import type { Verifier } from '@/core/evidence/errors/verifier';

/** A cross-origin request with an Authorization header is preceded by a preflight without that header. */
export const browserErrors: Verifier = {
  name: 'The browser',
  messages: [
    {
      says: ['Request header field authorization is not allowed by Access-Control-Allow-Headers'],
      about: 'stopped',
      meaning: 'The server’s CORS settings do not allow the Authorization header, so the request was never sent.',
      remedy: 'Have the server list Authorization in Access-Control-Allow-Headers.',
    },
    {
      says: [
        'Response for preflight has invalid HTTP status code 401',
        'Response for preflight has invalid HTTP status code 403',
        "preflight request doesn't pass access control check: It does not have HTTP ok status",
      ],
      about: 'stopped',
      meaning: 'The server rejected the CORS preflight, which never carries the token, so the request was never sent.',
      remedy: 'Let OPTIONS requests through without a token: handle CORS before authentication.',
    },
  ],
};
