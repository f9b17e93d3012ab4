import { afterEach, expect, it, vi } from 'vitest';
import { judge } from '../../../testing/judge.js';
import { keyPair, mint, NOW } from '../../../testing/mint.js';
import { write } from '../../vocabulary/phrase';
import { fetchJson } from '../read/fetch-json';
import { discoveryAddresses } from './addresses';
import { fetchIssuerKeys, findIssuerKeys } from './find-issuer-keys';

const ORIGIN = 'https://id.example.test';
const ISSUER = `${ORIGIN}/shop`;
const OPENID = `${ISSUER}/.well-known/openid-configuration`;
const OAUTH = `${ORIGIN}/.well-known/oauth-authorization-server/shop`;
const { privateKey, publicJwk } = keyPair('p256');
const SET = { keys: [{ ...publicJwk, kid: 'a' }] };
const DOCUMENT = { issuer: ISSUER, jwks_uri: `${ORIGIN}/keys` };
const tokenOf = (iss) => mint({ iss, exp: NOW + 9 }, privateKey, { alg: 'ES256', kid: 'a' });

/** Stands in for the network, and gives the list of addresses asked for. */
function answerWith(answers) {
  const asked = [];
  vi.stubGlobal('fetch', async ({ href }) => {
    asked.push(href);
    return answers[href] ? Response.json(answers[href]) : new Response('', { status: 404 });
  });
  return asked;
}
afterEach(() => vi.unstubAllGlobals());

it('knows where to look, for an address that can be fetched', () => {
  for (const issuer of [ISSUER, `${ISSUER}/`]) expect(discoveryAddresses(issuer)).toEqual([OPENID, OAUTH]);
  for (const issuer of [
    '',
    'me',
    'http://a.test',
    'https://',
    'https://u:p@a.test',
    'https://a.test?x',
    'https://a.test#',
    'https://a.test\\@b.test',
  ])
    expect(discoveryAddresses(issuer)).toEqual([]);
});

it('tries RFC 8414’s address when OpenID’s has nothing', async () => {
  const asked = answerWith({ [OAUTH]: DOCUMENT, [DOCUMENT.jwks_uri]: SET });
  expect(await findIssuerKeys(ISSUER)).toEqual({ text: JSON.stringify(SET), issuer: ISSUER });
  expect(asked).toEqual([OPENID, OAUTH, DOCUMENT.jwks_uri]);
});

it.each([
  [{ issuer: `${ISSUER}/` }, 'only by the slash'],
  [{ issuer: 'https://other.example.test' }, 'other.example.test'],
  [{ jwks_uri: undefined }, 'does not name'],
  [{ jwks_uri: '/keys' }, 'starts with https://'],
  [{ jwks_uri: OPENID }, 'not a JWKS'],
])('stops at a document with %j', async (change, words) => {
  const asked = answerWith({ [OPENID]: { ...DOCUMENT, ...change }, [DOCUMENT.jwks_uri]: SET });
  expect(write((await findIssuerKeys(ISSUER)).fault.message)).toContain(words);
  expect(asked).not.toContain(DOCUMENT.jwks_uri);
});

it.each(['http://localhost', 'http://localhost:8080/realms/shop', 'http://127.0.0.1:3000'])(
  'finds the keys of %s, in local development',
  async (issuer) => {
    answerWith({
      [`${issuer}/.well-known/openid-configuration`]: { issuer, jwks_uri: `${issuer}/keys` },
      [`${issuer}/keys`]: SET,
    });
    expect(await findIssuerKeys(issuer)).toEqual({ text: JSON.stringify(SET), issuer });
  },
);

it.each([
  'http://localhost.example.test',
  'http://127.0.0.1.example.test',
  'http://notlocalhost',
  'http://localhost@example.test',
  'http://localhost:80@example.test',
  'http://user@localhost',
  'http://example.test\\@localhost',
  'http://example.test#@localhost',
  'http://example.test/localhost',
  'ftp://localhost',
])('sends nothing to the look-alike %s', async (address) => {
  const asked = answerWith({});
  expect(write((await fetchJson(address, 'JWKS')).fault.message)).toContain('Nothing was fetched');
  expect([discoveryAddresses(address), asked]).toEqual([[], []]);
});

it.each([
  'http://localhost:3000/keys',
  ' http://127.0.0.1/keys',
  'http://0x7f000001/keys',
  'https://LOCALHOST./keys',
  'https://app.localhost/keys',
  'https://127.0.0.2/keys',
  'https://[::1]/keys',
  'https://[::ffff:127.0.0.1]/keys',
])('does not follow a remote document to %s', async (jwksUri) => {
  const asked = answerWith({
    [OPENID]: { ...DOCUMENT, jwks_uri: jwksUri },
    // It is fetched as a key set, and claims to be local.
    [DOCUMENT.jwks_uri]: { issuer: 'http://localhost', jwks_uri: jwksUri },
  });
  const results = [
    await findIssuerKeys(ISSUER),
    await fetchIssuerKeys({ issuer: ISSUER, jwksUri }),
    await fetchJson(DOCUMENT.jwks_uri, 'JWKS'),
  ];
  for (const { fault } of results) expect(write(fault.message)).toContain('on your own computer');
  expect(asked).toEqual([OPENID, OAUTH, DOCUMENT.jwks_uri]);
});

it('asks no other host without another click', async () => {
  const jwksUri = 'https://keys.example.test/';
  const asked = answerWith({ [OPENID]: { ...DOCUMENT, jwks_uri: jwksUri } });
  expect([await findIssuerKeys(ISSUER), asked]).toEqual([{ elsewhere: { issuer: ISSUER, jwksUri } }, [OPENID]]);
});

it('holds a pasted document, and the keys that it led to, against iss', async () => {
  const pasted = JSON.stringify(DOCUMENT, null, 2);
  expect(await judge(tokenOf(ISSUER), pasted)).toMatchObject({
    signature: 'unchecked',
    errors: [],
    reading: { discovery: { jwksUri: DOCUMENT.jwks_uri } },
  });
  const found = { text: JSON.stringify(SET), issuer: ISSUER };
  expect(await judge(tokenOf(ISSUER), found)).toMatchObject({ signature: 'valid', errors: [] });
  expect((await judge(tokenOf(ISSUER), { ...found, issuer: `${ORIGIN}/{tenantid}` })).errors).toEqual([]);
  for (const key of [pasted, found])
    expect((await judge(tokenOf(ORIGIN), key)).errors).toEqual(['discovery-issuer-differs@iss']);
});
