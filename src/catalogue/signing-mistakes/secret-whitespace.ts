import { concat, fromUtf8, utf8 } from '@/core/basics/bytes';
import { secretBytes } from '@/core/keys/key';
import { decodeSecret, stripSecret } from '@/core/keys/secret';
import { secretOf, usesSecret, withSecret, type SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';
import { phrase } from '@/core/vocabulary/phrase';

const SPACES = {
  '\n': 'a line break',
  '\r\n': 'a Windows line break',
  '\r': 'a carriage return',
  ' ': 'a space',
  '\t': 'a tab',
  '  ': 'two spaces',
  '\n\n': 'two line breaks',
  ' \n': 'a space and a line break',
  '\u00a0': 'a no-break space',
  '\u200b': 'a zero-width space',
  '\ufeff': 'a byte-order mark',
  '\\n': 'a backslash and an n',
};

const USUAL = {
  code: 'secret-whitespace',
  remedy:
    'Trim the secret where the signer loads it. Files, echo without -n, Kubernetes secrets and .env files saved on Windows all add such characters.',
} as const;

const messages = defineMessages('secret-whitespace', {
  entered: {
    ...USUAL,
    message: 'The secret that you entered has white space or an invisible character that the signer’s does not.',
    remedy: 'Remove it from the secret here. If the verifier’s copy has it too, remove it there.',
    fix: { kind: 'strip-secret', stray: 'white space' },
  },
  encoded: {
    ...USUAL,
    message: 'The secret that you entered decodes with white space at one end, which the signer’s does not have.',
    remedy: 'Encode it again with printf %s, not echo.',
  },
  signers: { ...USUAL, message: 'The secret is right, but the signer’s copy has {{extra}}.' },
});

export const secretWhitespace: SigningMistake = {
  ...USUAL,
  id: 'secret-whitespace',
  summary: 'One copy of the secret has white space or a line break around it.',
  frequency: 'common',
  stage: 'secret',
  name: 'white space or a line break around the secret, on either side',
  appliesTo: usesSecret,
  attempts(signed, failure) {
    const { text, encoding } = secretOf(signed, failure);
    const trimmed = decodeSecret({ text: stripSecret(text, 'white space'), encoding });
    if (!trimmed) return [];
    const between = (before: string, after: string, extra: string) =>
      withSecret(
        concat(utf8(before), trimmed, utf8(after)),
        messages.signers({ extra: phrase(extra) }),
        `${before}|${after}`,
      );
    return [
      ...withSecret(trimmed, messages.entered()),
      ...withSecret(utf8(fromUtf8(secretBytes(signed.key)).trim()), messages.encoded()),
      ...Object.entries(SPACES).flatMap(([space, name]) => [
        ...between('', space, `${name} at its end`),
        ...between(space, '', `${name} at its start`),
        ...between(space, space, `${name} at each end`),
      ]),
      ...between(' ', '\n', 'a space at its start and a line break at its end'),
      ...between('\ufeff', '\r\n', 'a byte-order mark and a Windows line break'),
    ];
  },
  fixed: 'It is signed with the secret alone, with no white space',
};
