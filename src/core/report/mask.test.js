import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { mint, newSecret, NOW } from '../../testing/mint.js';
import { readLink } from './read-link';
import { ticketToJson, toTicket } from './ticket';
import { writeLink } from './write-link';

const secret = newSecret();
const token = mint({ sub: 'Ann.Berg@shop.test', iat: NOW - 30, exp: NOW + 570 }, secret);
const paste = `${token}\njwt subject invalid. expected: ann.berg@shop.test`;

it('masks the expected value with the token’s own, in findings and causes', async () => {
  const { report } = await judge(paste);
  expect(ticketToJson(toTicket(report, true))).not.toMatch(/ann\.berg/i);
  expect(toTicket(report, true).findings[0].message).toBe('sub is [masked], and the verifier expects [masked].');
  expect(toTicket(report, false).causes[0].summary).toContain('"ann.berg@shop.test"');
});

it('masks the values in the sentences that a link brought', async () => {
  const { text, ...input } = readLink(writeLink((await judge(paste)).report, false));
  const opened = await judge(text, '', input);
  expect(opened.first.message).toBe('sub is "Ann.Berg@shop.test", and the verifier expects "ann.berg@shop.test".');
  expect(ticketToJson(toTicket(opened.report, true))).not.toMatch(/ann\.berg/i);
});

it('takes a secret out of a value that only the error message has', async () => {
  const { report } = await judge(`${token}\njwt subject invalid. expected: ${secret}`, secret);
  expect(ticketToJson(toTicket(report, false))).not.toContain(secret.slice(0, 12));
});

it('takes out a long secret before the value that holds it is cut to length', async () => {
  const long = newSecret() + newSecret();
  const assertion = mint({ iss: 'shop', sub: 'shop', aud: 'https://id.shop.test', jti: 'a', exp: NOW + 60 }, long);
  const body = `grant_type=client_credentials&client_assertion_type=${long}&client_assertion=${assertion}`;
  const { report, errors } = await judge(`POST /token HTTP/1.1\nHost: id.shop.test\n\n${body}`, long);
  expect(errors).toContain('request-parameter@client_assertion_type');
  expect(ticketToJson(toTicket(report, false))).not.toContain(long.slice(0, 12));
});

const maskedClaims = async (claims) => toTicket((await judge(mint(claims, secret))).report, true).claims;

it('shows the issuer, audience, scopes and roles', async () => {
  const needed = {
    iss: 'https://id.shop.test/realms/1',
    aud: ['orders', 'https://api.shop.test'],
    scope: 'openid user:email users.read',
    'https://shop.test/roles': ['Sales Manager'],
  };
  const realm = { roles: ['agent'], owner: 'Ann' };
  expect(await maskedClaims({ ...needed, sub: '1', realm_access: realm, groups: ['ward-4'] })).toEqual({
    ...needed,
    sub: '[masked]',
    realm_access: { roles: ['agent'], owner: '[masked]' },
    groups: ['[masked]'],
  });
});

it.each([
  [{ iss: 'ann@shop.test' }, { iss: '[masked]' }],
  [{ iss: 'ACME.ABERG.SHA256:x', sub: 'ACME.ABERG' }, { iss: '[masked]' }],
  [{ iss: 'Ann Berg', name: 'ann berg' }, { iss: '[masked]' }],
  [{ aud: ['orders', 'https://shop.test/users/81'] }, { aud: ['orders', '[masked]'] }],
  [{ scope: 'read inbox:aberg', email: 'aberg@shop.test' }, { scope: 'read [masked]' }],
  [{ roles: ['agent', 'owner-u17x'], userId: 'u17x' }, { roles: ['agent', '[masked]'] }],
  [{ role: { name: 'admin', by: 'Raj' } }, { role: { name: '[masked]', by: '[masked]' } }],
])('masks them where they name a person: %j', async (claims, shown) => {
  expect(await maskedClaims(claims)).toMatchObject(shown);
});

it('names the request, without its query, password or secret path', async () => {
  const url = `https://raj:pw@api.shop.test/v2/users/raj/orders/81/hooks/T0kQ3vT8sLw2XyAbc9?t=${token}`;
  const { report } = await judge(`POST ${url} HTTP/1.1\n\nHTTP/1.1 403 Forbidden\n\n`);
  const shown = 'https://api.shop.test/v2/users/raj/orders/81/hooks/…';
  expect(toTicket(report, false).request).toEqual({ method: 'POST', url: shown, status: 403 });
  expect(toTicket(report, true).request.url).toBe('https://api.shop.test/v2/users/…/orders/…/hooks/…');
  expect(toTicket((await judge(token)).report, true).request).toBeUndefined();
});
