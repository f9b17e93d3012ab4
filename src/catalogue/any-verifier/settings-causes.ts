import { likely, ruledOut, type Cause } from '@/core/diagnosis/cause';
import { findingIn } from '@/core/diagnosis/facts';
import { defineMessages } from '@/core/vocabulary/define-messages';
import { orList, quote } from '@/core/vocabulary/phrase';

// The verifier's settings, given with the key or pasted, against the token.

const messages = defineMessages('settings', {
  algorithm: {
    code: 'alg-not-allowed',
    path: 'alg',
    message: 'alg is {{alg}}, and {{name}} in the settings allows only {{allowed}}.',
    remedy: 'Sign with an algorithm that the verifier allows. Add this one only if your own issuer uses it.',
  },
});

export const algorithmNotInSettings: Cause = {
  id: 'algorithm-not-in-settings',
  code: 'alg-not-allowed',
  frequency: 'common',
  summary: 'The verifier’s settings do not allow the token’s alg.',
  remedy: 'Name the same algorithm on both sides.',
  explains: ['any', 'algorithm', 'signature'],
  test({ token, settings, settingNames }) {
    const { alg = null } = token.header.object;
    if (!settings.alg) return undefined;
    if (settings.alg.some((allowed) => allowed === alg)) return ruledOut();
    return likely(
      messages.algorithm({ alg: quote(alg), name: settingNames.alg ?? 'an entry', allowed: orList(settings.alg) }),
    );
  },
};

export const secretOfOtherProduct: Cause = {
  id: 'secret-of-other-product',
  code: 'secret-other-product',
  frequency: 'common',
  summary: 'The token is signed with a secret that is named for another product.',
  remedy: 'Sign with this product’s own secret.',
  explains: ['any', 'signature'],
  test(facts) {
    const found = findingIn(facts, 'secret-other-product');
    return found && likely(found);
  },
};
