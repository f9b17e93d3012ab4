import { afterEach, expect, it, vi } from 'vitest';
import { judge } from '../../../testing/judge.js';
import { keyPair, mint, NOW } from '../../../testing/mint.js';
import { write } from '../../vocabulary/phrase';
import { discoveryAddresses } from './addresses';
import { findIssuerKeys } from './find-issuer-keys';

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

it('knows where to look, for an HTTPS address only', () => {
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
