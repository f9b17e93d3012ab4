import { toBase64, toBase64url, toHex, utf8 } from '@/core/basics/bytes';
import { digest } from '@/core/signature/primitives';
import type { SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';

const USUAL = {
  code: 'signature-double-hashed',
  remedy:
    'Give the signing function the text "header.payload" itself. With AWS KMS, a hash needs MessageType DIGEST; in .NET, SignHash in place of SignData.',
} as const;

const messages = defineMessages('double-hashed', {
  proven: {
    ...USUAL,
    message:
      'The key is right, but the signer hashed the header and payload, and then gave that hash to a function that hashes again.',
  },
});

export const doubleHashed: SigningMistake = {
  ...USUAL,
  id: 'signature-double-hashed',
  summary: 'The signer hashes the content twice.',
  frequency: 'rare',
  stage: 'algorithm',
  name: 'the content hashed twice',
  appliesTo: () => true,
  async attempts({ algorithm, input }) {
    const hashes = await Promise.all([...new Set([algorithm.hashBits, 256])].map((bits) => digest(bits, input)));
    return hashes
      .flatMap((hash) => [hash, utf8(toHex(hash)), utf8(toBase64(hash)), utf8(toBase64url(hash))])
      .map((hashed) => ({
        change: { input: hashed },
        finding: messages.proven(),
      }));
  },
};
