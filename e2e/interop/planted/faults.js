import { randomUUID } from 'node:crypto';

export const ISSUER = 'https://id.shop.test/';
export const currentSecond = () => Math.floor(Date.now() / 1000);

/** No verifier here minds these differences. Each user has a claim that the other lacks. */
export const USERS = {
  working: { id: 1, email: 'ann@shop.test', name: 'Ann Lee', locale: 'en-GB', department: 'Sales' },
  rejected: { id: 2, email: 'raj@shop.test', name: 'Raj Rao', locale: 'hi-IN', newsletter: true },
};

export function freshClaims(age = 5, lifetime = 900) {
  const iat = currentSecond() - age;
  return { jti: randomUUID(), iat, exp: iat + lifetime };
}

// A fault changes the token's `claims`, `header` or `key`, or else the `request`.
// `namedBy` lists the findings that count as naming it, each as `code` or `@path`.

/** With no value, the claim is left out. */
export const inClaim = (name, value) => ({ claims: () => ({ [name]: value }), namedBy: [`@${name}`] });

export const otherAlgorithm = (alg) => ({ header: { alg }, namedBy: ['alg-not-allowed', '@alg'] });
export const otherKid = { header: { kid: 'retired' }, namedBy: ['@kid'] };
export const otherKey = (key) => ({ key, namedBy: ['signature-mismatch', 'verifier-key'] });
export const expired = { claims: () => freshClaims(1500), namedBy: ['expired'] };
export const notYetValid = { claims: () => ({ nbf: currentSecond() + 600 }), namedBy: ['not-yet-valid', '@nbf'] };

export const bearer = (token) => ['-H', `Authorization: Bearer ${token}`];
const sentAs = (start) => ({
  request: (token) => ['-H', `${start} ${token}`],
  namedBy: ['request-scheme', 'request-no-token'],
});
export const otherScheme = sentAs('Authorization: Token');
export const otherHeader = sentAs('X-Access-Token:');
