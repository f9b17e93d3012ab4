import { randomBytes } from 'node:crypto';
import { expect, it } from 'vitest';
import { base64url, keyPair, mint, NOW } from '../../testing/mint.js';
import { beside, CLAIMS, withRsa, withSecret } from '../../testing/rejected.js';
import { toTicket } from '../report/ticket';

const BAD_ISSUER = 'The iss claim is not valid';
const expects = (audience) => `jwt audience invalid. expected: ${audience}`;
const REALM = 'http://localhost:8080/realms/shop';
const GOOGLE = 'https://accounts.google.com';
const ahead = { iat: NOW + 300 };
const old = { iat: NOW - 30, exp: NOW - 27 };
const encode = (part) => base64url(JSON.stringify(part));
const unsigned = (iss) => ({ token: `${encode({ alg: 'none' })}.${encode({ ...CLAIMS, iss })}.` });
const unverified = (iss) => ({
  token: mint({ ...CLAIMS, iss }, keyPair('p256', 'other').privateKey, { alg: 'ES256', kid: 'k1' }),
  key: keyPair('p256').publicPem,
});
const secretBytes = randomBytes(48);
const decodedBy = (iss) => ({ token: mint({ ...CLAIMS, iss }, secretBytes), key: secretBytes.toString('base64') });
const RUST = 'Error: InvalidAudience\nlet mut rules = Validation::new(RS256);\ndecode::<Claims>(token, &key, &rules)';

/** The reason's words, then a paste that it fits, then one with the same fault that it does not. */
it.each([
  [
    /Graph, which decides/,
    [withRsa({ iss: 'https://sts.windows.net/t/', aud: 'https://graph.microsoft.com' }), BAD_ISSUER],
    [withRsa({ iss: 'https://sts.windows.net/t/' }), BAD_ISSUER],
  ],
  [
    /version 1 tokens/,
    [withRsa({ iss: 'https://sts.windows.net/t/' }), BAD_ISSUER],
    [withRsa({ iss: 'https://sts.windows.net/t/' }), 'jwt issuer invalid. expected: https://id.shop.test'],
  ],
  [
    /address by which it was called/,
    [withRsa({ iss: REALM }), BAD_ISSUER],
    [withRsa({ iss: 'https://id.shop.test/realms/shop' }), BAD_ISSUER],
  ],
  [/ends in a slash/, [withRsa({ iss: 'https://shop.auth0.com/' }), BAD_ISSUER], [withRsa(), BAD_ISSUER]],
  [/sets no audience/, [withRsa(), RUST], [withRsa(), `${RUST}\nrules.set_audience(&["api"]);`]],
  [
    /Keycloak does not put/,
    [withRsa({ iss: REALM, aud: 'account' }), expects('web')],
    [withRsa({ aud: 'account' }), expects('web')],
  ],
  [/bundle ID/, [withRsa({ iss: 'https://appleid.apple.com' }), expects('1596')], [withRsa(), expects('1596')]],
  [
    /two Google client IDs/,
    [withRsa({ aud: '1-a.apps.googleusercontent.com' }), expects('1-b.apps.googleusercontent.com')],
    [withRsa({ aud: '1-a.apps.googleusercontent.com' }), expects('shop')],
  ],
  [
    /app that asked for the token/,
    [withRsa({ azp: 'web' }), expects('web')],
    [withRsa({ azp: 'web' }), expects('api')],
  ],
  [
    /suspect the verifier’s clock/,
    [withRsa({ iss: GOOGLE, ...ahead }), 'Token used too early'],
    [withRsa(ahead), 'Token used too early'],
  ],
  [
    /counts as milliseconds/,
    [withSecret(old), 'jwt expired\n{ expiresIn: "3600" }'],
    [withSecret({ ...old, iat: old.exp - 3600 }), 'jwt expired\n{ "expiresIn": "3600" }'],
  ],
  [
    /older client secrets/,
    [decodedBy('https://shop.auth0.com/'), 'invalid signature'],
    [decodedBy(CLAIMS.iss), 'invalid signature'],
  ],
  [
    /Current versions of jsonwebtoken throw/,
    [withSecret(), "invalid algorithm\njwt.sign(user, pem, { algorithms: 'RS256' });"],
    [withSecret(), "invalid algorithm\njwt.sign(user, pem);\njwt.verify(token, pem, { algorithms: ['RS256'] });"],
  ],
  [
    /clock is probably slow/,
    [withSecret(old), 'Invalid JWT: Token must be a short-lived token (60 minutes) and in a reasonable timeframe.'],
    [withSecret(old), 'jwt expired'],
  ],
  [
    /emulator/,
    [unsigned('https://securetoken.google.com/shop'), 'Firebase ID token has no "kid" claim'],
    [unsigned(CLAIMS.iss), 'Firebase ID token has no "kid" claim'],
  ],
  [/publishes several keys/, [unverified(GOOGLE), 'invalid signature'], [unverified(CLAIMS.iss), 'invalid signature']],
])('adds %s to a fault only where it fits', async (words, fitting, alike) => {
  const [{ first, errors }, other] = [await beside(...fitting), await beside(...alike)];
  expect(first.message).toMatch(words);
  expect(errors).toEqual(other.errors);
  expect(other.first.message).not.toMatch(words);
});

it('masks a long issuer in its mismatch', async () => {
  const iss = 'https://login.microsoftonline.com/c828c642-a349-4a2e-9831-3ef792e3df1a/v2.0';
  const { findings } = toTicket(await beside(withRsa({ iss }), BAD_ISSUER), true);
  expect(findings[0].message).toBe('iss is [masked], which the verifier does not accept.');
});

it('suspects an invisible character when the message shows one value on both sides', async () => {
  const { first } = await beside(withRsa(), 'Invalid audience. Expected orders, received orders');
  expect(first).toMatchObject({ code: 'verifier-setup', remedy: expect.stringContaining('invisible') });
});

it('names the repair that the entered key needed, when the verifier cannot use its key and not when it has none or the wrong type', async () => {
  const onOneLine = { ...withRsa(), key: keyPair('rsa').publicPem.replaceAll('\n', '') };
  const error = 'Error: error:0909006C:PEM routines:get_name:no start line';
  expect((await beside(onOneLine, error)).first.message).toMatch(/line breaks/);
  expect((await beside(onOneLine, 'Key may not be empty')).first.message).toBe('The verifier’s own key is empty.');
  expect((await beside(onOneLine, 'key is of invalid type')).first.remedy).toMatch(/ParseRSAPublicKeyFromPEM/);
});

it('leads with Go’s complaint of the key’s type, though the text entered is no key', async () => {
  const { first } = await beside({ ...withRsa(), key: 'Some verification key' }, 'key is of invalid type');
  expect(first.message).toBe('The key function returns the wrong Go type.');
});

it.each([
  ['Error: token must contain a "tenant_id" claim', {}, ['claim-missing@tenant_id']],
  ['401 {"message":"claim \'org\' is invalid"}', { org: 'x' }, ['claim-value@org']],
  ["payload = jwt.decode(token, key)\nuser = payload['user_id']\nKeyError: 'user_id'", {}, ['claim-missing@user_id']],
  ["payload = request.get_json()\nname = payload['name']\nKeyError: 'name'", {}, []],
  ['Error: claim "CLM-20391" not found', {}, []],
  ['Each token must contain a "tenant_id" claim.', {}, []],
  ['throw new Error(\'missing "tenant_id" claim\');', {}, []],
  ['GET /orders 401 3.1 ms', { exp: NOW - 1 }, ['expired@exp']],
  ['431 Request Header Fields Too Large', {}, ['request-no-token']],
  ['Response for preflight has invalid HTTP status code 401', {}, ['request-no-token']],
  ['connect ECONNREFUSED 127.0.0.1:8080 for /.well-known/jwks.json', {}, ['verifier-setup']],
  ['Error: connect ECONNREFUSED 127.0.0.1:5432', {}, []],
])('reads “%s”', async (text, claims, errors) => {
  expect((await beside(withSecret(claims), text)).errors).toEqual(errors);
});

it.each([
  '{"detail":"Invalid or expired token."}',
  '[GIN] | 401 | 396µs | POST /orders',
  'The gateway rejects our new tokens',
  'POST /orders comes back 401',
  '401 "no permissions to access the room"',
  'Firebase: Error (auth/missing-identifier).',
])('takes “%s” for a refusal that names no cause', async (text) => {
  expect(await beside(withSecret(), text)).toMatchObject({ errors: [], warnings: ['refusal-unexplained'] });
});

it('does not judge at a log’s time that is still to come, since its zone must be another', async () => {
  const stamped = (time) => `${new Date(time * 1000).toISOString().slice(0, 19).replace('T', ' ')} INFO sent TOKEN`;
  expect((await beside(withSecret(), stamped(NOW + 6 * 3600))).judgedAt).toBe(NOW);
  expect((await beside(withSecret(), stamped(NOW - 10))).judgedAt).toBe(NOW - 10);
});

it('reads Prosody’s refusal around a long token', async () => {
  const long = withSecret({ room: '*', context: { name: 'Ann'.repeat(150) } });
  expect((await beside(long, 'token_verification error Token TOKEN not allowed to join: a@muc')).errors).toEqual([
    'claim-value@sub',
  ]);
});
