import { likelyIf, type Cause } from '@/core/diagnosis/cause';

export const expiresInWithoutUnit: Cause = {
  id: 'expires-in-without-unit',
  code: 'expired',
  frequency: 'common',
  summary: 'The pasted code gives expiresIn as text with no unit, which jsonwebtoken counts as milliseconds.',
  remedy: 'Pass a number of seconds, or add a unit, as in "3600s".',
  leadsTo: ['expired'],
  test({ code, token: { payload } }) {
    const given = Number(/\bexpiresIn["']? ?: ?["'](\d+)["']/.exec(code)?.[1]);
    return likelyIf(Number(payload.object.exp) - Number(payload.object.iat) === Math.floor(given / 1000));
  },
};

export const signGivenAlgorithms: Cause = {
  id: 'sign-given-algorithms',
  code: 'alg-not-allowed',
  frequency: 'occasional',
  summary:
    'The pasted jwt.sign has the option algorithms, which only verify takes. Current versions of jsonwebtoken throw an error on it, so this HS256 token is from an old version or from other code.',
  remedy: 'Write algorithm there, without the s.',
  leadsTo: ['alg-not-allowed'],
  test: ({ token, code }) =>
    likelyIf(token.header.object.alg === 'HS256' && /\bjwt\.sign\([^;\n]{0,200}\balgorithms ?:/.test(code)),
};
