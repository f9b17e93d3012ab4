// Real libraries reject a token, and what they print is pasted under it.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { inspect as print } from 'node:util';
import { jwtVerify } from 'jose';
import jsonwebtoken from 'jsonwebtoken';
import jwksClient from 'jwks-rsa';
import { describe, expect, test } from 'vitest';
import { judge } from '../../src/testing/judge.js';
import { keyPair, mint, newSecret } from '../../src/testing/mint.js';
import { run } from './runtimes.js';

const currentSecond = () => Math.floor(Date.now() / 1000);
const secret = newSecret();
const ISSUER = 'https://id.shop.test/';
const claimsAt = (now) => ({ iss: ISSUER, aud: 'orders', sub: 'u17', iat: now - 30, exp: now + 600 });

const printed = (verify) => async (given) => {
  try {
    await verify(given);
    return 'accepted';
  } catch (error) {
    return error.stderr ?? print(error);
  }
};

const PYTHON = `
import json, os, jwt
given = json.loads(os.environ["GIVEN"])
options = {name: given[name] for name in ("issuer", "audience") if name in given}
jwt.decode(given["token"], given["key"], [given["alg"]], **options)
`;
const RUBY = `
require "json"
require "jwt"
given = JSON.parse(ENV["GIVEN"])
JWT.decode(given["token"], given["key"], true, algorithm: given["alg"], iss: given["issuer"], verify_iss: true, aud: given["audience"], verify_aud: true)
`;

const LIBRARIES = {
  jsonwebtoken: printed(({ token, key, alg, ...expected }) =>
    jsonwebtoken.verify(token, key, { algorithms: [alg], ...expected }),
  ),
  jose: printed(({ token, key, alg, ...expected }) =>
    jwtVerify(token, Buffer.from(key), { algorithms: [alg], ...expected }),
  ),
  PyJWT: printed((given) => run('verify.py', PYTHON, { GIVEN: JSON.stringify(given) })),
  'ruby-jwt': printed((given) => run('verify.rb', RUBY, { GIVEN: JSON.stringify(given) })),
};

async function causesOf(reject, { claims = () => ({}), signer = secret, prefix = '', ...verifier }) {
  const now = currentSecond();
  const token = prefix + mint({ ...claimsAt(now), ...claims(now) }, signer);
  const said = await reject({ token, key: secret, alg: 'HS256', issuer: ISSUER, audience: 'orders', ...verifier });
  return (await judge(`${token}\n\n${said}`, secret, { now })).errors;
}

describe.each(Object.entries(LIBRARIES))('%s', (name, reject) => {
  test.each([
    ['nothing', {}, []],
    ['an expired token', { claims: (now) => ({ iat: now - 900, exp: now - 300 }) }, ['expired@exp']],
    ['an early token', { claims: (now) => ({ nbf: now + 300 }) }, ['not-yet-valid@nbf']],
    ['a signer’s line break', { signer: `${secret}\n` }, ['secret-whitespace']],
    ['its own wrong secret', { key: newSecret() }, ['verifier-key']],
    ['another issuer', { issuer: 'https://id.shop.test' }, ['issuer-mismatch@iss']],
    // PyJWT 2.6 has the same words for this as for no audience at all.
    [
      'another audience',
      { audience: 'billing' },
      [name === 'PyJWT' ? expect.stringMatching(/verifier-setup|audience-mismatch/) : 'audience-mismatch@aud'],
    ],
    ['another algorithm', { alg: 'HS512' }, ['alg-not-allowed@alg']],
    ['“Bearer ” left on', { prefix: 'Bearer ' }, ['request-scheme']],
  ])('rejects %s', async (_, circumstances, causes) => {
    expect(await causesOf(reject, circumstances)).toEqual(causes);
  });
});

test('PyJWT, given no audience', async () => {
  expect(await causesOf(LIBRARIES.PyJWT, { audience: undefined })).toEqual(['verifier-setup']);
});

test('jsonwebtoken, given no key', async () => {
  expect(await causesOf(LIBRARIES.jsonwebtoken, { key: undefined })).toEqual(['verifier-setup']);
});

describe('jwks-rsa', () => {
  const { privateKey, publicJwk } = keyPair('rsa');
  const [current, old] = [
    { ...publicJwk, kid: 'new' },
    { ...keyPair('rsa', 'old').publicJwk, kid: 'old' },
  ];

  test.each([
    ['a set from before a rotation', 'new', [old], [old, current], 'verifier-key'],
    ['a kid that names no key', 'gone', [current], [current], 'kid-unknown@kid'],
    ['no kid', undefined, [old, current], [old, current], 'kid-missing@kid'],
    [
      'a key marked for encryption',
      'new',
      [{ ...current, use: 'enc' }],
      [{ ...current, use: 'enc' }],
      'jwk-not-for-signing@keys[0].use',
    ],
    ['an empty set', 'new', [], [current], 'verifier-setup'],
  ])('rejects %s', async (_, kid, served, entered, cause) => {
    const server = createServer((_, response) => response.end(JSON.stringify({ keys: served })));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const client = jwksClient({ jwksUri: `http://127.0.0.1:${server.address().port}/jwks` });
    const said = await printed(() => client.getSigningKey(kid))().finally(() => server.close().closeAllConnections());
    const now = currentSecond();
    const token = mint(claimsAt(now), privateKey, { alg: 'RS256', kid });
    expect((await judge(`${token}\n${said}`, JSON.stringify({ keys: entered }), { now })).errors).toEqual([cause]);
  });
});
