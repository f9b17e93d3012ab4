import type { Verifier } from '@/core/evidence/errors/verifier';

/** A cross-origin request with an Authorization header is preceded by a preflight without that header. */
export const browserErrors: Verifier = {
  name: 'The browser',
  messages: [
    {
      says: [
        // Chrome and Safari, then Firefox and its older versions.
        'Request header field authorization is not allowed by Access-Control-Allow-Headers',
        "header 'authorization' is not allowed according to header 'Access-Control-Allow-Headers'",
        "missing token 'authorization' in CORS header 'Access-Control-Allow-Headers'",
      ],
      about: 'stopped',
      meaning: 'The server’s CORS settings do not allow the Authorization header, so the request was never sent.',
      remedy: 'Have the server list Authorization in Access-Control-Allow-Headers.',
    },
    {
      says: [
        'Response for preflight has invalid HTTP status code 401',
        'Response for preflight has invalid HTTP status code 403',
        "preflight request doesn't pass access control check: It does not have HTTP ok status",
        // Firefox, then Safari.
        'CORS preflight response did not succeed',
        'CORS preflight channel did not succeed',
        'Preflight response is not successful',
      ],
      about: 'stopped',
      meaning: 'The server rejected the CORS preflight, which never carries the token, so the request was never sent.',
      remedy: 'Let OPTIONS requests through without a token: handle CORS before authentication.',
    },
    {
      says: [
        // Chrome, Firefox and Safari.
        "No 'Access-Control-Allow-Origin' header is present on the requested resource",
        "CORS header 'Access-Control-Allow-Origin' missing",
        'is not allowed by Access-Control-Allow-Origin',
      ],
      about: 'stopped',
      meaning:
        'The server’s reply has no CORS header for this page, so the browser hides it. It may be a rejection of the preflight or of the token.',
      remedy:
        'Handle CORS before authentication, so that errors have the header too. The browser’s Network tab shows the real status.',
      isCatchAll: true,
    },
  ],
};
