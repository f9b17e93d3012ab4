import { SHAPE_REMEDIES } from '@/core/signature/check-shape';
import type { SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';
import { rfc } from '@/core/vocabulary/finding';

const USUAL = { code: 'signature-der', remedy: SHAPE_REMEDIES.der } as const;

const messages = defineMessages('der-signature', {
  proven: {
    ...USUAL,
    message: 'The key is right, but the signature is DER-encoded. JWS wants r and s side by side.',
    source: rfc(7518, '3.4'),
  },
});

export const derSignature: SigningMistake = {
  ...USUAL,
  id: 'signature-der',
  summary: 'The signer leaves an ECDSA signature DER-encoded.',
  frequency: 'common',
  stage: 'form',
  name: 'a DER-encoded signature',
  appliesTo: ({ algorithm }) => algorithm.family === 'ES',
  async attempts(signed) {
    if (signed.signature[0] !== 0x30) return [];
    const { derToRaw } = await import('@/core/signature/ecdsa-der');
    const signature = derToRaw(signed.signature, (signed.algorithm.signatureBytes ?? 0) / 2);
    return signature
      ? [
          {
            change: { signature },
            finding: messages.proven(),
          },
        ]
      : [];
  },
};
