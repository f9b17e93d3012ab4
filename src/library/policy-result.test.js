import { expect, it } from 'vitest';
import { judge } from '../testing/judge.js';
import { keyPair, mint, NOW } from '../testing/mint.js';
import { toTicket } from '../core/report/ticket';
import { policyResult } from './policy-result';

const POLICIES = [
  [{ version: 2, sessions: { custom_data: { password: 'x7351946' } } }, []],
  [{ version: 2, sessions: { custom_data: { password: 7351946 } } }, ['policy-value-not-text']],
  [{ version: 2, sessions: { custom_data: { password: 'x7351946 ' } } }, ['policy-blank-text']],
  [{ version: 2, sessions: { id: 'Password = x7351946;' } }, []],
  [{ version: 2, sessions: [{ password: 'x7351946' }] }, ['policy-shape']],
  [{ devices: { api_key: 'x7351946' } }, ['policy-v1']],
];

it.each(POLICIES)('finds the same in %j, and does not print its password', async (policy, codes) => {
  const result = policyResult(JSON.stringify(policy));
  expect(result.findings.map(({ code }) => code)).toEqual(codes);
  const claims = { iss: 'lic8Hq2', sub: 'a@shop.test', aud: 'https://cobrowse.io', iat: NOW, exp: NOW + 60, policy };
  const ticket = toTicket((await judge(mint(claims, keyPair('rsa').privateKey, { alg: 'RS256' }))).report, false);
  expect(JSON.stringify([result, ticket])).not.toContain('7351946');
});

it('does not quote a password at a syntax error', () => {
  expect(JSON.stringify(policyResult('{ sessions: { password: x7351946 } }'))).not.toContain('7351946');
});

it('still says the other values', () => {
  const policy = { version: 2, sessions: { custom_data: { user_id: 'u-17', password: 'x' } } };
  expect(policyResult(JSON.stringify(policy)).verdict).toContain('user_id is "u-17" and password is "[removed]"');
});
