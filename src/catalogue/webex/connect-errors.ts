import type { Verifier } from '@/core/evidence/errors/verifier';

/** The SDK’s ICErrorCode. */
export const webexConnectErrors: Verifier = {
  name: 'Webex Connect',
  types: ['webex-connect'],
  mark: /ICErrorCode|imiconnect|webex ?connect/i,
  messages: [
    {
      says: ['TokenInvalid'],
      codes: [38, 6027],
      about: 'any',
      label: 'TokenInvalid 38 (JavaScript SDK 6027)',
      faults: ['secret-not-decoded', 'signature-mismatch', 'secret-too-short', 'claim-missing@appId'],
      isCatchAll: true,
    },
    {
      says: ['TokenRequired'],
      codes: [39, 6030],
      about: 'no-token',
      label: 'TokenRequired 39 (JavaScript SDK 6030)',
      remedy: 'Call setSecurityToken(jwt) before the call that failed.',
    },
    { says: ['TokenExpired'], codes: [40, 6029], about: 'expired', label: 'TokenExpired 40 (JavaScript SDK 6029)' },
  ],
};
