import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 1.1.0, which python-keycloak uses. */
export const jwcryptoErrors: Verifier = {
  name: 'jwcrypto',
  messages: [
    { says: ['Expired at <exp>, time: <now>'], beside: /leeway/, about: 'expired' },
    { says: ['Valid from <nbf>, time: <now>'], about: 'early', claim: 'nbf' },
    {
      says: ["Invalid '<claim>' value. Expected '<expected>' got '<got>'", "Invalid '<claim>' value. Expected"],
      about: 'claim-value',
    },
    { says: ['JWTMissingClaim: Claim <claim> is missing'], about: 'claim-missing' },
    { says: ['Verification failed for all signatures', 'No working key found in key set'], about: 'signature' },
    { says: ['Key ID <kid> not in key set'], about: 'kid' },
    { says: ['Token format unrecognized'], about: 'shape', mayBePrefix: true },
  ],
};
