import { fromBase64, fromUtf8 } from '@/core/basics/bytes';
import { SHAPE_REMEDIES } from '@/core/signature/check-shape';
import type { SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';

const USUAL = { code: 'signature-double-encoded', remedy: SHAPE_REMEDIES.twice } as const;

const messages = defineMessages('double-encoded-signature', {
  proven: { ...USUAL, message: 'The signature was base64-encoded, and that text was encoded again.' },
});

export const doubleEncodedSignature: SigningMistake = {
  ...USUAL,
  id: 'signature-double-encoded',
  summary: 'The signer encodes the signature twice.',
  frequency: 'occasional',
  stage: 'form',
  name: 'a signature encoded twice',
  appliesTo: () => true,
  attempts(signed) {
    const signature = fromBase64(fromUtf8(signed.signature));
    return signature?.length ? [{ change: { signature }, finding: messages.proven() }] : [];
  },
};
