import { concat, padStart, withoutLeadingZeros } from '@/core/basics/bytes';
import { modulusOf } from '@/core/keys/key';
import { SHAPE_REMEDIES } from '@/core/signature/check-shape';
import type { SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';
import { rfc } from '@/core/vocabulary/finding';

/** A number is more than three bytes short in one signature in billions. */
const SHORTFALLS = [-1, 0, 1, 2, 3];

const USUAL = { code: 'signature-unpadded', remedy: SHAPE_REMEDIES.unpadded } as const;

const messages = defineMessages('unpadded-signature', {
  rsa: {
    ...USUAL,
    message:
      'The key is right, but the signature has {{actual}} bytes in place of {{length}}: it was not padded to the key’s size.',
  },
  unequalHalves: {
    ...USUAL,
    message: 'The key is right, but r and s do not have equal widths.',
    source: rfc(7518, '3.4'),
  },
  shortHalves: {
    ...USUAL,
    message:
      'The key is right, but the signature has {{actual}} bytes in place of {{length}}: r and s are not each {{width}} bytes wide.',
    source: rfc(7518, '3.4'),
  },
});

export const unpaddedSignature: SigningMistake = {
  ...USUAL,
  id: 'signature-unpadded',
  summary: 'The signer drops a leading zero from the signature.',
  frequency: 'rare',
  stage: 'form',
  name: 'a signature that lost a leading zero',
  appliesTo: ({ algorithm }) => algorithm.kty === 'EC' || algorithm.kty === 'RSA',
  attempts({ algorithm, key, signature }) {
    const length = algorithm.signatureBytes ?? modulusOf(key).length;
    const sizes = { actual: signature.length, length };
    if (Math.abs(signature.length - length) > 4 || (algorithm.kty === 'RSA' && signature.length === length)) return [];
    if (algorithm.kty === 'RSA')
      return [
        {
          change: { signature: padStart(withoutLeadingZeros(signature), length) },
          finding: messages.rsa(sizes),
        },
      ];
    const width = length / 2;
    return SHORTFALLS.map((shortfall) => {
      const halves = [signature.slice(0, width - shortfall), signature.slice(width - shortfall)];
      const finding =
        signature.length === length ? messages.unequalHalves() : messages.shortHalves({ ...sizes, width });
      return {
        change: { signature: concat(...halves.map((half) => padStart(withoutLeadingZeros(half), width))) },
        finding,
      };
    });
  },
};
