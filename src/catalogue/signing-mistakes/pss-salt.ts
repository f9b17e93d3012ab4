import { openRsaSignature } from '@/core/signature/open-rsa';
import type { SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';
import { rfc } from '@/core/vocabulary/finding';

const USUAL = {
  code: 'signature-pss-salt',
  remedy:
    'Set the salt length to the hash’s. Node’s crypto.sign, OpenSSL and Go default to the longest: use RSA_PSS_SALTLEN_DIGEST, or PSSSaltLengthEqualsHash in Go.',
} as const;

const messages = defineMessages('pss-salt', {
  proven: {
    ...USUAL,
    message: 'The key is right, but the PSS salt has {{length}} bytes. {{alg}} requires {{wanted}}.',
    source: rfc(7518, '3.5'),
  },
});

export const pssSalt: SigningMistake = {
  ...USUAL,
  id: 'signature-pss-salt',
  summary: 'The signer uses a different PSS salt length than JWS requires.',
  frequency: 'occasional',
  stage: 'algorithm',
  name: 'another PSS salt length',
  appliesTo: ({ algorithm }) => algorithm.family === 'PS',
  attempts: async ({ algorithm, key, signature }) =>
    (await openRsaSignature(key, signature)).flatMap(({ pss }) =>
      pss
        ? {
            change: { saltLength: pss.saltLength },
            finding: messages.proven({ length: pss.saltLength, alg: algorithm.name, wanted: algorithm.hashBits / 8 }),
          }
        : [],
    ),
};
