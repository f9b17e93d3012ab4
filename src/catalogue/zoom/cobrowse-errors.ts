import type { Verifier } from '@/core/evidence/errors/verifier';

/** As Zoom’s own repository github.com/zoom/skills names them. */
export const zoomCobrowseErrors: Verifier = {
  name: 'Zoom Cobrowse SDK',
  types: ['zoom-cobrowse'],
  mark: /cobrowse/i,
  messages: [
    {
      says: ['Invalid token', 'TOKEN_INVALID'],
      codes: [2001, 124],
      about: 'any',
      label: '2001 TOKEN_INVALID or 124 (unconfirmed)',
      faults: ['lifetime-too-short', 'signature-mismatch', 'claim-type@role_type', 'expired', 'time-milliseconds'],
      isCatchAll: true,
      isUnconfirmed: true,
    },
    {
      says: [],
      codes: [1001, 1011, 1016],
      about: 'setup',
      meaning: 'This code is about the link, the account’s credits, the session or the network, not the token.',
      remedy: 'Look the code up in Zoom’s list of Cobrowse error codes.',
    },
    {
      says: [],
      codes: [30308],
      about: 'setup',
      meaning: 'Zoom cannot find a session with this PIN. The token is not the cause.',
      remedy: 'Give the agent the PIN that the customer’s running session shows.',
    },
  ],
};
