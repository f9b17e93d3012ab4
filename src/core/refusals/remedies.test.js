import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { mint, newSecret, NOW } from '../../testing/mint.js';
import { VERIFIERS } from '../../catalogue/all-verifiers';

const remedies = VERIFIERS.flatMap(({ messages }) => messages.flatMap(({ remedy }) => remedy ?? []));

it('never says to turn a check off', () => {
  const turnsOff = /\bto (?:None|false)\b|\bturn\b.*\boff\b|verify_signature|\bskip|\bdisable/i;
  expect(remedies.filter((remedy) => turnsOff.test(remedy))).toEqual([]);
});

it('asks whose value it is before it says to trust the token’s', () => {
  const trusts = /\b(?:add|set|use|make|point)\b[^.]*(?:token’s (?:iss|aud|sub)|this (?:value|issuer)|one in iss)/i;
  expect(remedies.filter((remedy) => trusts.test(remedy) && !/your own|trust/.test(remedy))).toEqual([]);
});

it.each(['', 'jwt audience invalid. expected: orders', 'Token is missing the "aud" claim'])(
  'leads with a resource binding for Cognito’s access token beside %j',
  async (error) => {
    const iss = 'https://cognito-idp.eu-west-1.amazonaws.com/eu-west-1_a1B2c3D4e';
    const token = mint({ iss, token_use: 'access', client_id: 'app', exp: NOW + 60 }, newSecret());
    const { findings } = await judge(`${token}\n${error}`);
    expect(findings.find(({ path }) => path === 'aud').remedy).toMatch(/^[^.]* as resource /);
  },
);
