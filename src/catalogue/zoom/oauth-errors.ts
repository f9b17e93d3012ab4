import type { Verifier } from '@/core/evidence/errors/verifier';

/** From developers.zoom.us/docs/integrations/oauth-error-messages, which names none for Bring Your Own Key itself. */
export const zoomOauthErrors: Verifier = {
  name: 'Zoom’s token endpoint',
  types: ['zoom-byok'],
  mark: /zoom\.us\/oauth\/token/,
  messages: [
    {
      says: ['invalid_client'],
      about: 'any',
      meaning: 'Zoom could not authenticate the app.',
      label: 'invalid_client (unconfirmed)',
      faults: [
        'signature-mismatch',
        'issuer-subject-differ',
        'claim-value@aud',
        'expired',
        'id-reused@jti',
        'signature-der',
      ],
      isCatchAll: true,
      isUnconfirmed: true,
    },
    {
      says: ['Invalid authorization code', 'Code is expired'],
      codes: [4733, 4734],
      about: 'parameter',
      claim: 'code',
      meaning: 'Zoom does not accept the authorization code, which lasts 5 minutes. The assertion is not the cause.',
      remedy: 'Have the user authorise again, and exchange the new code at once and only once.',
    },
    {
      says: ['Redirect URI mismatch'],
      codes: [4709],
      about: 'parameter',
      claim: 'redirect_uri',
      remedy: 'Send exactly the redirect_uri that the authorisation used, which must be one of the app’s.',
    },
    {
      says: ['Missing grant type', 'Grant type is not supported from token endpoint'],
      codes: [4705],
      about: 'parameter',
      claim: 'grant_type',
      remedy: 'Send a grant_type that the app’s type allows, in a form-encoded body.',
    },
    {
      says: ['Client ID or client secret is missing'],
      about: 'parameter',
      claim: 'client_assertion',
      meaning: 'Zoom found no credentials of the app in the request.',
      remedy: 'Send client_id, client_assertion and client_assertion_type in a form-encoded body.',
      isUnconfirmed: true,
    },
    {
      says: ['The app has been disabled'],
      codes: [4717],
      about: 'setup',
      meaning: 'Zoom has switched the app off.',
      remedy: 'Ask Zoom’s support to switch it on.',
    },
  ],
};
