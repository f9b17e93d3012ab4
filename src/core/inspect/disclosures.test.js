import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { base64url, keyPair, mint, NOW } from '../../testing/mint.js';
import { hashOf } from '../../testing/other-services.js';
import { writeLink } from '../report/write-link';
import { readDisclosures } from './disclosures';

const issuer = keyPair('p256');
const holder = keyPair('p256', 'other');
const disclose = (...parts) => base64url(JSON.stringify(['c2FsdA', ...parts]));
const digestOf = (text) => hashOf(text).toString('base64url');

const name = disclose('given_name', 'Zoë');
const country = disclose('DE');
const street = disclose('street', 'Main St');
const address = disclose('address', { _sd: [digestOf(street)] });
const issue = (more) =>
  mint(
    {
      _sd: [name, address].map(digestOf),
      nationalities: [{ '...': digestOf(country) }],
      cnf: { jwk: holder.publicJwk },
      exp: NOW + 60,
      ...more,
    },
    issuer.privateKey,
    { alg: 'ES256', typ: 'dc+sd-jwt' },
  );
const jwt = issue();
const present = (...disclosures) => `${[jwt, ...disclosures].join('~')}~`;
const bind = (presented, signer = holder) =>
  mint({ sd_hash: digestOf(presented), aud: 'shop', nonce: 'n', iat: NOW }, signer.privateKey, {
    alg: 'ES256',
    typ: 'kb+jwt',
  });
const all = present(street, name, country, address);

it('reads members, elements and nested disclosures, in any order', async () => {
  const report = await judge(all, issuer.publicPem);
  expect(report).toMatchObject({ signature: 'valid', errors: [], warnings: [], notes: ['disclosures-checked'] });
  expect(await readDisclosures(report.token)).toMatchObject([
    { name: 'street', value: 'Main St', state: 'signed' },
    { name: 'given_name', value: 'Zoë', state: 'signed' },
    { name: undefined, value: 'DE', state: 'signed' },
    { name: 'address', state: 'signed' },
  ]);
});

it.each([
  ['with none', present()],
  ['with a key-binding JWT', all + bind(all)],
  ['in JSON', JSON.stringify({ vp_token: all + bind(all), state: 's' })],
  ['wrapped', all.replace(/.{64}/g, '$&\n')],
  ['before a line of prose', `${all}\nWhy is it refused?`],
])('finds one sound SD-JWT %s, and checks it with no key', async (_, text) => {
  const { tokens, errors, notes, signature } = await judge(text);
  expect([tokens.length, errors, signature]).toEqual([1, [], 'unchecked']);
  expect(notes).toContain('disclosures-checked');
});

it.each([
  ['changed', present(country, disclose('given_name', 'Eve')), /Disclosure 2 .*No digest/],
  ['without the one that holds its digest', present(street), /No digest/],
  ['twice', present(name, name), /twice/],
  ['damaged', present(name.slice(0, -6)), /damaged/],
  ['in place of a plain claim', `${issue({ given_name: 'Ann' })}~${name}~`, /replace/],
  ['bound with others', present(name) + bind(all), /sd_hash/],
  ['bound by another holder', all + bind(all, issuer), /holder’s key/],
])('refuses a disclosure that is %s', async (_, text, why) => {
  const { errors, first } = await judge(text, issuer.publicPem);
  expect(errors).toEqual(['disclosure-mismatch']);
  expect(first.message).toMatch(why);
});

it('says so when the end is cut off, or the hash is unknown', async () => {
  expect((await judge(all.slice(0, -9))).errors).toContain('token-truncated');
  expect((await judge(`${issue({ _sd_alg: 'sha3-256' })}~${name}~`)).warnings).toEqual(['alg-unsupported@_sd_alg']);
});

it('takes a tilde after an ordinary token for a separator', async () => {
  const token = mint({ exp: NOW + 60 }, issuer.privateKey, { alg: 'ES256' });
  expect((await judge(`${token}~GET~200~`)).pasted.text).toBe(token);
});

it('puts no disclosure in a link that leaves the signature out', async () => {
  const link = new URLSearchParams(
    writeLink((await judge(present(name, disclose('given_name', 'Eve')))).report, false).split('?')[1],
  );
  expect(link.get('token')).toBe(jwt.slice(0, jwt.lastIndexOf('.')));
  expect(Buffer.from(link.get('found'), 'base64url').toString()).not.toMatch(/Eve|Zoë|given_name/);
});
