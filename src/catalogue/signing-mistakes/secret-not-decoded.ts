import { utf8 } from '@/core/basics/bytes';
import { secretOf, usesSecret, withSecret, type SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';
import { signAgain } from '@/core/vocabulary/finding';
import type { Fix, Question } from '@/core/vocabulary/fix';

const USUAL = {
  code: 'secret-not-decoded',
  remedy:
    'If you entered the portal’s value, decode it before signing, as in Buffer.from(secret, "base64"): jsonwebtoken and PyJWT take a string as text.',
} as const;

const messages = defineMessages('secret-not-decoded', {
  vendorDecodes: {
    ...USUAL,
    message:
      'The token verifies with the text that you entered, as it stands. {{vendor}} decodes the portal’s value from {{encoding}} first, so the signer is at fault only if that is what you entered.',
  },
  decodedHere: {
    ...USUAL,
    message: 'The signer used the secret’s text as it stands. Here it is read as {{encoding}}.',
    remedy: 'If the verifier takes it as text too, choose text {{@encoding}}. If not, decode it in the signer.',
  },
});

export const secretNotDecoded: SigningMistake = {
  ...USUAL,
  id: 'secret-not-decoded',
  summary: 'The signer uses the secret’s text without decoding it.',
  frequency: 'common',
  stage: 'secret',
  name: 'the secret’s text used without decoding it',
  appliesTo: (failure) => usesSecret(failure) && failure.secret?.encoding !== 'text',
  attempts(signed, failure) {
    const { text, encoding } = secretOf(signed, failure);
    const { vendor, key } = failure.type;
    const asText: Fix = { kind: 'read-secret', encoding: 'text' };
    // The vendor's portal shows an encoded form, but the user may hold the plain secret behind it.
    const whichForm: Question = {
      asks: 'Which form of the secret did you enter?',
      answers: [
        {
          label: 'The plain secret',
          consequence: `The portal has its ${encoding} form, and the signature is right.`,
          fix: asText,
        },
        {
          label: 'The one in the portal',
          consequence: 'The signer must decode it. The token is signed again that way.',
          fix: signAgain('It is signed with the decoded secret'),
        },
      ],
    };
    const found = key.encoding
      ? messages.vendorDecodes({ vendor, encoding }, { question: failure.secret && whichForm })
      : messages.decodedHere({ encoding }, { fix: failure.secret && asText });
    return [text, text.trim()].flatMap((form) => withSecret(utf8(form), found));
  },
  fixed: 'It is signed with the decoded secret',
};
