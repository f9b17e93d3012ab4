import { fromCutBase64, fromUtf8, type Bytes } from '@/core/basics/bytes';
import { secretBytes } from '@/core/keys/key';
import { secretOf, usesSecret, withSecret, type SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';
import { signAgain } from '@/core/vocabulary/finding';
import type { Fix, Question } from '@/core/vocabulary/fix';
import { phrase } from '@/core/vocabulary/phrase';

/** Lenient decoders skip characters outside their alphabet, and old jjwt also drops an incomplete last group. */
function lenientDecodings(text: string): Bytes[] {
  const kept = [/[^\w+/-]/g, /[^A-Za-z\d+/]/g, /[^\w-]/g].map((foreign) => text.replace(foreign, ''));
  const wholeGroups = kept.map((form) => form.slice(0, form.length - (form.length % 4)));
  return [...new Set([...kept, ...wholeGroups])].map(fromCutBase64);
}

const REMEDY =
  'Sign with the secret’s UTF-8 bytes. jjwt’s signWith(alg, String) and its Decoders.BASE64 decode it: use Keys.hmacShaKeyFor(secret.getBytes(UTF_8)).';
const FIXED = 'It is signed with the secret as it is read here, not decoded further';

const isText = (bytes: Bytes) => /^[ -~]+\s*$/.test(fromUtf8(bytes));

const whichForm = (readDecoded: Fix): Question => ({
  asks: 'Which form of the secret did you enter?',
  answers: [
    { label: 'Its base64 form', consequence: 'It is decoded here, and the signature is right.', fix: readDecoded },
    {
      label: 'The secret itself',
      consequence: 'The signer must not decode it. The token is signed again that way.',
      fix: signAgain(FIXED),
    },
  ],
});

const USUAL = {
  code: 'secret-base64-decoded',
  remedy: `${REMEDY} If the verifier decodes it too, choose base64 {{@encoding}}.`,
} as const;

const messages = defineMessages('secret-base64-decoded', {
  once: { ...USUAL, message: 'The signer base64-decoded the secret. {{expected}}' },
  likeVendor: {
    ...USUAL,
    message: 'The signer base64-decoded the secret. {{expected}}',
    remedy: '{{vendor}} does the same, so choose base64 {{@encoding}}.',
  },
  lenient: {
    ...USUAL,
    message:
      'The signer base64-decoded the secret, dropping the characters that did not fit, as old jjwt does. {{expected}}',
  },
  eitherForm: {
    ...USUAL,
    message:
      'The token verifies once the text that you entered is decoded from base64. {{expected}} If you entered the secret’s base64 form, the signature is right. If you entered the secret itself, the signer decodes it by mistake.',
    remedy: `If you entered the base64 form, as a Kubernetes secret shows it, choose base64 {{@encoding}}. If not, fix the signer. ${REMEDY}`,
  },
  twice: { ...USUAL, message: 'The signer decoded the secret twice.' },
});

export const secretBase64Decoded: SigningMistake = {
  ...USUAL,
  id: 'secret-base64-decoded',
  summary: 'The signer decodes the secret from base64.',
  frequency: 'common',
  stage: 'secret',
  name: 'the secret decoded from base64 or base64url',
  appliesTo: usesSecret,
  attempts(signed, failure) {
    const { text, encoding } = secretOf(signed, failure);
    const { vendor, algorithms, key } = failure.type;
    const expected =
      algorithms.length > 0 && !key.encoding
        ? phrase('{{vendor}} uses its text as it stands.', { vendor })
        : phrase('Here it is read as {{encoding}}.', { encoding });
    const isPlain = (index: number) =>
      index === 0 && /^[\w+/=\s-]+$/.test(text) && text.replace(/[=\s]/g, '').length % 4 !== 1;
    const readDecoded: Fix = { kind: 'read-secret', encoding: /[_-]/.test(text) ? 'base64url' : 'base64' };
    // Kubernetes and others show a secret in base64. A vendor's own secret is text, so other bytes are not it.
    const mayBeEncodedCopy = (bytes: Bytes) =>
      failure.secret && !key.encoding && (algorithms.length === 0 || isText(bytes));
    const once = lenientDecodings(text).flatMap((bytes, index) => {
      if (!isPlain(index)) return withSecret(bytes, messages.lenient({ expected }));
      if (mayBeEncodedCopy(bytes))
        return withSecret(bytes, messages.eitherForm({ expected }, { question: whichForm(readDecoded) }));
      const details = { fix: readDecoded };
      return withSecret(
        bytes,
        key.encoding ? messages.likeVendor({ expected, vendor }, details) : messages.once({ expected }, details),
      );
    });
    const twice =
      encoding === 'text'
        ? []
        : lenientDecodings(fromUtf8(secretBytes(signed.key))).flatMap((bytes) => withSecret(bytes, messages.twice()));
    return [...once, ...twice];
  },
  fixed: FIXED,
};
