import { judge } from './judge.js';
import { keyPair, mint, newSecret, NOW } from './mint.js';

const secret = newSecret();
const rsa = keyPair('rsa');
export const CLAIMS = { iss: 'https://id.shop.test/', aud: 'orders', sub: 'u17', iat: NOW - 30, exp: NOW + 570 };

/** A sound token and the secret that verifies it. */
export const withSecret = (change) => ({ token: mint({ ...CLAIMS, ...change }, secret), key: secret });

/** An issuer's token, with no key at hand. */
export const withRsa = (change, header) => ({
  token: mint({ ...CLAIMS, ...change }, rsa.privateKey, { alg: 'RS256', kid: 'k1', ...header }),
});

/** The report on a paste that has the token where it says TOKEN, or else above it. */
export const beside = ({ token, key }, text) =>
  judge(text.includes('TOKEN') ? text.replace('TOKEN', token) : `${token}\n${text}`, key);
