import { asText, isObject } from '@/core/basics/json';
import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { entriesOf } from '@/core/keys/read/read-key-set';

export const keyWithoutUseSkipped: Cause = {
  id: 'key-without-use-skipped',
  code: 'verifier-setup',
  frequency: 'occasional',
  summary:
    'The key has no use member. That is legal, but some libraries, older jwks-rsa among them, skip every key that lacks it.',
  remedy: 'Add "use": "sig" to the key in the published JWKS, or update the verifier’s library.',
  explains: ['kid', 'key-set'],
  test({ reading, signer, signature, token, rejection: { message, words } }) {
    const jwks = reading.json === undefined ? [] : entriesOf(reading.json).entries.filter(isObject);
    const isAnyMarked = jwks.some(({ use }) => use);
    if (jwks.length === 0 || (signer ? jwks[signer.index ?? 0]?.use : isAnyMarked)) return undefined;
    if (message.about === 'key-set') return likelyIf(/any signing keys|valid public key/.test(words));
    // With every key skipped, the library would say that it has none, not that it lacks this one.
    return likelyIf(signature === 'valid' && asText(token.header.object.kid) && isAnyMarked);
  },
};
