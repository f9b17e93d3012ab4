import { toBase64, toBase64url, utf8 } from '@/core/basics/bytes';
import { secretOf, usesSecret, withSecret, type SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';

const USUAL = {
  code: 'secret-base64-encoded',
  remedy:
    'Sign with the secret itself. The extra step usually comes from code written for old jjwt, which decoded it again, or from a Kubernetes secret that was encoded twice. If the verifier’s secret is that base64 text, the signer is right: enter that text here.',
} as const;

const messages = defineMessages('secret-base64-encoded', {
  proven: { ...USUAL, message: 'The signer base64-encoded the secret and signed with that text.' },
});

export const secretBase64Encoded: SigningMistake = {
  ...USUAL,
  id: 'secret-base64-encoded',
  summary: 'The signer encodes the secret as base64.',
  frequency: 'occasional',
  stage: 'secret',
  name: 'the secret encoded as base64',
  appliesTo: usesSecret,
  attempts(signed, failure) {
    const { text } = secretOf(signed, failure);
    const forms = [text, `${text}\n`].map(utf8).flatMap((bytes) => {
      const padded = toBase64(bytes);
      return [padded, padded.replaceAll('=', ''), toBase64url(bytes), padded.replaceAll('+', '-').replaceAll('/', '_')];
    });
    return [...new Set(forms)].flatMap((form) => withSecret(utf8(form), messages.proven()));
  },
  fixed: 'It is signed with the secret itself, not its base64 form',
};
