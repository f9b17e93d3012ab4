import { base64urlLength, fromCutBase64 } from '@/core/basics/bytes';
import { count } from '@/core/basics/words';
import { modulusOf } from '@/core/keys/key';
import type { SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';

const USUAL = {
  code: 'token-trailing-text',
  remedy: 'Remove them, and look for the place where the token is joined to other text.',
} as const;

const messages = defineMessages('trailing-text', {
  proven: { ...USUAL, message: 'The token verifies without its last {{characters}}, which do not belong to it.' },
});

export const trailingText: SigningMistake = {
  ...USUAL,
  id: 'token-trailing-text',
  summary: 'Other text is stuck to the end of the token.',
  frequency: 'occasional',
  stage: 'form',
  name: 'text stuck to the end of the token',
  appliesTo: () => true,
  attempts({ algorithm, key }, { token }) {
    const text = token.cleanSegments[2] ?? '';
    const length = base64urlLength(algorithm.signatureBytes ?? modulusOf(key).length);
    if (text.length <= length) return [];
    return [
      {
        change: { signature: fromCutBase64(text.slice(0, length)) },
        finding: messages.proven({ characters: count(text.length - length, 'character') }),
      },
    ];
  },
};
