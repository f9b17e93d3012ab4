import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { ASSERTION_TYPE } from './token-endpoints';

const HOST = 'https://id.shop.test';
const { token } = soundToken('client-assertion', { aud: `${HOST}/token` });

async function faultsOf(url, fields) {
  const body = new URLSearchParams({ client_assertion_type: ASSERTION_TYPE, client_assertion: token, ...fields });
  const { errors, warnings } = await judge(`POST ${url} HTTP/1.1\n\n${body}`);
  return [...errors, ...warnings.map((warning) => `warning ${warning}`)];
}

it.each([
  [`${HOST}/par`, { response_type: 'code' }],
  [`${HOST}/as/requests`, { request: 'a.b.c' }],
  [`${HOST}/token/introspect`, { token: 'abc' }],
  [`${HOST}/revoke`, { token: 'abc' }],
  ['/auth/device', { scope: 'openid' }],
  [`${HOST}/bc-authorize`, { login_hint: 'ann' }],
])('asks for no grant_type at %s, and does at the token endpoint', async (url, fields) => {
  expect(await faultsOf(url, fields)).toEqual([]);
  expect(await faultsOf(`${HOST}/token`, fields)).toEqual(['request-parameter@grant_type']);
});

it('still checks the assertion of a pushed request', async () => {
  expect(await faultsOf(`${HOST}/par`, { client_assertion_type: 'jwt' })).toEqual([
    'request-parameter@client_assertion_type',
  ]);
  expect(await faultsOf('https://id.other.test/par', {})).toEqual(['request-mismatch@aud']);
});

it.each([
  ['shop.test/cb', 'https://shop.test/cb'],
  ['/cb', 'com.shop.app:/cb'],
  ['localhost:3000/cb', 'http://localhost:3000/cb'],
  ['https:/shop.test/cb', 'urn:ietf:wg:oauth:2.0:oob'],
  ['https%3A%2F%2Fshop.test', 'postmessage'],
  ['undefined/cb', '{base}/cb'],
])('warns of the redirect_uri %s, and not of %s', async (wrong, right) => {
  expect(await faultsOf(`${HOST}/par`, { redirect_uri: wrong })).toEqual(['warning request-parameter@redirect_uri']);
  expect(await faultsOf(`${HOST}/par`, { redirect_uri: right })).toEqual([]);
});
