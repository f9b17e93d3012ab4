import { toBase64, toBase64url, utf8 } from '../../basics/bytes';
import { secretOf, usesSecret, withSecret, type Cause } from './cause';

export const secretBase64Encoded: Cause = {
  code: 'secret-base64-encoded',
  name: 'the secret encoded as base64',
  appliesTo: usesSecret,
  attempts(signed, failure) {
    const { text } = secretOf(signed, failure);
    const forms = [text, `${text}\n`].map(utf8).flatMap((bytes) => {
      const padded = toBase64(bytes);
      return [padded, padded.replaceAll('=', ''), toBase64url(bytes), padded.replaceAll('+', '-').replaceAll('/', '_')];
    });
    return [...new Set(forms)].flatMap((form) =>
      withSecret(utf8(form), 'The signer base64-encoded the secret and signed with that text.'),
    );
  },
  remedy:
    'Sign with the secret itself. The extra step usually comes from code written for old jjwt, which decoded it again, or from a Kubernetes secret that was encoded twice. If the verifier’s secret is that base64 text, the signer is right: enter that text here.',
  mended: 'It is signed with the secret itself, not its base64 form',
};
