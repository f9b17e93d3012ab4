import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { matches } from '@/core/token-types/marks';

export const phpJwtBareSecret: Cause = {
  id: 'php-jwt-bare-secret',
  code: 'verifier-setup',
  frequency: 'common',
  summary:
    'php-jwt 6 takes anything but a Key for a list of keys, and looks for a kid. So it was given the bare secret, as version 5 wanted.',
  remedy:
    'Call JWT::decode($jwt, new Key($secret, "HS256")). Under WordPress, another plugin may have loaded the newer version.',
  explains: ['kid'],
  test: ({ token, code, rejection: { words } }) =>
    likelyIf(words === '"kid" empty' && matches(token.header.object.alg, /^HS/) && !/KeySet|jwks/i.test(code)),
};
