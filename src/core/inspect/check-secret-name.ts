import { wordsOf } from '../basics/words';
import { generic } from '../token-types/generic';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import type { Report } from './report';

const messages = defineMessages('secret-name', {
  otherProduct: {
    code: 'secret-other-product',
    certainty: 'likely',
    message: 'The token is signed with {{name}}, whose name suggests that it is not the secret for {{kind}}.',
    remedy:
      'Check that the signer reads the right entry: each product, and each kind of token, has a secret of its own.',
  },
});

const OF_OTHER_USES = /\b(?:refresh|webhook|cookie|csrf)\b/;

/** A settings file often holds the secrets of several products, and any of them makes a signature. */
export function checkSecretName({ reading, signature, type, token }: Report): Finding[] {
  const name = reading.container?.used;
  if (!name || signature !== 'valid') return [];
  const [word] = type.key.otherProducts?.exec(wordsOf(name)) ?? OF_OTHER_USES.exec(wordsOf(name)) ?? [];
  // A refresh token is rightly signed with the secret for refresh tokens.
  if (!word || (type === generic && token.payload.text.toLowerCase().includes(word))) return [];
  return [messages.otherProduct({ name, kind: type === generic ? 'access tokens' : `${type.name} tokens` })];
}
