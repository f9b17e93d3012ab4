import { utf8 } from '@/core/basics/bytes';
import { usesSecret, withSecret, type SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';
import { phrase } from '@/core/vocabulary/phrase';

/** What a missing variable turns into when it is made text. */
const UNSET = ['', 'undefined', 'null', 'None'];

const USUAL = {
  code: 'secret-unset',
  remedy:
    'Check the variable’s name, and that .env is loaded before it is read. jsrsasign, CryptoJS and template strings do not report a missing secret, so make the signer stop when it is not set.',
} as const;

const messages = defineMessages('secret-unset', {
  empty: { ...USUAL, message: 'The token was signed with an empty secret: the signer never loaded the real one.' },
  word: { ...USUAL, message: 'The token was signed with the word "{{word}}": the signer never loaded the real one.' },
});

export const secretUnset: SigningMistake = {
  ...USUAL,
  id: 'secret-unset',
  summary: 'The signer never loaded the secret.',
  frequency: 'common',
  stage: 'secret',
  name: 'a secret that was never loaded',
  appliesTo: usesSecret,
  attempts: () =>
    UNSET.flatMap((text) =>
      withSecret(utf8(text), text ? messages.word({ word: phrase(text) }) : messages.empty(), text),
    ),
  fixed: 'It is signed with the real secret',
};
