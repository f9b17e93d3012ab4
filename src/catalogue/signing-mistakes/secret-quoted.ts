import { utf8 } from '@/core/basics/bytes';
import { decodeSecret, stripSecret } from '@/core/keys/secret';
import { secretOf, usesSecret, withSecret, type SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';

const USUAL = {
  code: 'secret-quoted',
  remedy:
    'Take the quotes out of the signer’s configuration. docker run --env-file, Java properties files and Windows’ set keep them as part of the value.',
} as const;

const messages = defineMessages('secret-quoted', {
  entered: {
    ...USUAL,
    message:
      'The secret that you entered still has the quotes or the name from its .env line. Without them it is the signer’s.',
    remedy: 'Enter the value alone.',
    fix: { kind: 'strip-secret', stray: 'quotes' },
  },
  signers: { ...USUAL, message: 'The secret is right, but the signer’s copy has {{quote}} around it.' },
  signersWithLineEnd: {
    ...USUAL,
    message: 'The secret is right, but the signer’s copy has {{quote}} around it, and a line end.',
  },
});

export const secretQuoted: SigningMistake = {
  ...USUAL,
  id: 'secret-quoted',
  summary: 'One copy of the secret has quotes around it.',
  frequency: 'common',
  stage: 'secret',
  name: 'quotes around the secret, on either side',
  appliesTo: usesSecret,
  attempts(signed, failure) {
    const { text, encoding } = secretOf(signed, failure);
    const bare = stripSecret(text, 'quotes');
    const yours = bare === text.trim() ? [] : withSecret(decodeSecret({ text: bare, encoding }), messages.entered());
    const signers = ['"', "'", '`'].flatMap((quote) =>
      ['', '\r', '\n'].flatMap((end) =>
        withSecret(
          utf8(quote + bare + quote + end),
          (end ? messages.signersWithLineEnd : messages.signers)({ quote }),
          quote + end,
        ),
      ),
    );
    return [...yours, ...signers];
  },
  fixed: 'It is signed with the secret alone, with no quotes',
};
