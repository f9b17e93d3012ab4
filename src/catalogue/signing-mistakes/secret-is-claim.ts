import { utf8 } from '@/core/basics/bytes';
import { SWAPPED_SECRET_REMEDY, usesSecret, withSecret, type SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';

const MOST_CLAIMS = 50;

const USUAL = { code: 'secret-is-claim', remedy: SWAPPED_SECRET_REMEDY } as const;

const messages = defineMessages('secret-is-claim', {
  proven: { ...USUAL, message: 'The token was signed with the value of {{name}}, not with the secret.' },
});

export const secretIsClaim: SigningMistake = {
  ...USUAL,
  id: 'secret-is-claim',
  summary: 'The signer uses the value of a claim in place of the secret.',
  frequency: 'occasional',
  stage: 'secret',
  name: 'a claim used in place of the secret',
  appliesTo: usesSecret,
  attempts: (_, { token }) =>
    [
      ...token.header.members.filter(([name]) => name === 'kid'),
      ...token.payload.members.slice(0, MOST_CLAIMS),
    ].flatMap(([name, value]) =>
      typeof value === 'string' ? withSecret(utf8(value), messages.proven({ name }, { path: name }), name) : [],
    ),
  fixed: 'It is signed with the secret, not with a claim',
};
