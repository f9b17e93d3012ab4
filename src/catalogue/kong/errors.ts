import type { Verifier } from '@/core/evidence/errors/verifier';

/** Its JWT plugin. */
export const kongErrors: Verifier = {
  name: 'Kong',
  messages: [
    { says: ["No mandatory '<claim>' in claims"], about: 'claim-missing' },
    {
      says: ["No credentials found for given '<claim>'"],
      about: 'claim-value',
      meaning: 'No consumer has a JWT credential whose key is this claim’s value.',
      remedy:
        'Sign with the key of the consumer’s JWT credential in that claim. Add a credential for the token’s value only if you trust that issuer.',
    },
    {
      says: ['Bad token; invalid typ'],
      about: 'claim-value',
      claim: 'typ',
      remedy: 'Have the issuer write "JWT" in typ.',
    },
    { says: ['Bad token; invalid JSON'], about: 'shape' },
    { says: ['Bad token; invalid alg'], about: 'algorithm' },
    {
      says: ['Invalid key/secret'],
      beside: /"message":\s?"Invalid key\/secret"/,
      about: 'own-key',
      meaning: 'The consumer’s credential has no key for its algorithm.',
      remedy: 'Set its rsa_public_key or secret, and check the plugin’s secret_is_base64.',
    },
    { says: ['token expired'], beside: /"exp":\s?"token expired"/, about: 'expired' },
    { says: ['token not valid yet'], beside: /"nbf":\s?"token not valid yet"/, about: 'early', claim: 'nbf' },
    {
      says: ['exceeds maximum allowed expiration'],
      beside: /"exp":\s?"exceeds maximum/,
      about: 'lifetime',
      remedy: 'Give the token an exp within the plugin’s maximum_expiration.',
    },
  ],
};
