import { fromHex } from '@/core/basics/bytes';
import { secretOf, usesSecret, withSecret, type SigningMistake } from '@/core/signature/signing-mistake';
import { defineMessages } from '@/core/vocabulary/define-messages';

const USUAL = {
  code: 'secret-hex-decoded',
  remedy:
    'jsrsasign does this to any secret that looks like hex: pass { utf8: secret }. If the verifier decodes it too, choose hex {{@encoding}}.',
} as const;

const messages = defineMessages('secret-hex-decoded', {
  proven: {
    ...USUAL,
    message: 'The signer decoded the secret as hex. Here it is read as {{encoding}}.',
    fix: { kind: 'read-secret', encoding: 'hex' },
  },
});

export const secretHexDecoded: SigningMistake = {
  ...USUAL,
  id: 'secret-hex-decoded',
  summary: 'The signer decodes the secret from hex.',
  frequency: 'rare',
  stage: 'secret',
  name: 'the secret decoded from hex',
  appliesTo: usesSecret,
  attempts(signed, failure) {
    const { text, encoding } = secretOf(signed, failure);
    return withSecret(fromHex(text.trim()), messages.proven({ encoding }));
  },
  fixed: 'It is signed with the secret as it is read here, not as hex',
};
