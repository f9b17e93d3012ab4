import { fromHex, fromUtf8 } from '@/core/basics/bytes';
import { SHAPE_REMEDIES } from '@/core/signature/check-shape';
import type { SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';

const USUAL = { code: 'signature-hex', remedy: SHAPE_REMEDIES.hex } as const;

const messages = defineMessages('hex-signature', {
  bare: { ...USUAL, message: 'The signature is a bare hex digest. JWS encodes the raw bytes.' },
  encoded: {
    ...USUAL,
    message: 'The signature is a hex digest that was then base64url-encoded. JWS encodes the raw bytes.',
  },
});

export const hexSignature: SigningMistake = {
  ...USUAL,
  id: 'signature-hex',
  summary: 'The signer writes the signature in hex.',
  frequency: 'occasional',
  stage: 'form',
  name: 'a signature written in hex',
  appliesTo: () => true,
  attempts: (signed, { token }) =>
    [
      { text: token.cleanSegments[2] ?? '', finding: messages.bare() },
      { text: fromUtf8(signed.signature).trim(), finding: messages.encoded() },
    ].flatMap(({ text, finding }) => {
      const signature = fromHex(text);
      return signature?.length ? { change: { signature }, finding } : [];
    }),
};
