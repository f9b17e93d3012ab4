import { expect, it } from 'vitest';
import { FORMS } from '../../testing/forms.js';
import { judge, named } from '../../testing/judge.js';
import { decode, keyPair, mint, NOW } from '../../testing/mint.js';
import { signInCore } from '../../testing/sign-in-core.js';
import { written } from '../vocabulary/finding';
import { judgePolicy, judgeWithSamples } from './judge-policy';
import { readPolicy } from './read-policy';
import { readVariable, suggestName, writeVariable } from './variables';

const USER = '{{userId=u-17}}';
const of = (user_id, id) => ({ version: 2, devices: { custom_data: { user_id } }, ...(id && { sessions: { id } }) });
const inEditor = (policy) => judgeWithSamples(readPolicy(JSON.stringify(policy)));
const { typed, key } = FORMS['cobrowse-io'];
const sign = (policy, more) => signInCore('cobrowse-io', { ...typed, policy: JSON.stringify(policy), ...more }, key());
const tokenWith = (policy) =>
  mint(
    { iss: 'lic8Hq2', sub: 'a@shop.test', aud: 'https://cobrowse.io', iat: NOW, exp: NOW + 60, policy },
    keyPair('rsa').privateKey,
    { alg: 'RS256' },
  );

it.each(['u-17', 'a=b', '}}', '"Zoë’s"\n<b>', '$&'])('the sample %j is kept as it is', (sample) => {
  expect(readVariable(writeVariable({ name: 'userId', sample }))).toEqual({ name: 'userId', sample });
});

it('the form signs the sample, and lists each place of a variable', async () => {
  const { token, draft, findings } = await sign(of(USER, USER));
  expect(named(findings, 'error')).toEqual([]);
  expect(decode(token).claims.policy).toEqual(of('u-17', 'u-17'));
  expect(draft.variables).toEqual([
    { name: 'userId', path: ['policy', 'devices', 'custom_data', 'user_id'] },
    { name: 'userId', path: ['policy', 'sessions', 'id'] },
  ]);
});

it.each([
  [of('{{userId}}'), 'has no sample'],
  [of('{{userId= }}'), 'has no sample'],
  [of('{{user id=u-17}}'), 'cannot be a parameter’s name'],
  [of('{{=u-17}}'), 'cannot be a parameter’s name'],
  [of('{{userId=${id}}}'), 'looks like a placeholder itself'],
  [of(USER, '{{userId=u-18}}'), 'two samples, "u-17" and "u-18"'],
  [of(USER, '{{user_id=u-17}}'), 'would be one parameter'],
  [of(`org-${USER}`), 'cannot be filled in'],
  [of(`{{org=acme}}-${USER}`), 'cannot be filled in'],
  [{ version: 2, devices: { custom_data: { [USER]: 'a' } } }, 'cannot be filled in'],
  [{ version: 3, devices: { permissions: [USER] } }, 'cannot be filled in'],
])('%j is one error in the editor and in the form: %s', async (policy, words) => {
  for (const findings of [inEditor(policy), (await sign(policy)).findings]) {
    const errors = findings.filter(({ severity }) => severity === 'error');
    expect(errors.map((found) => written(found).message)).toEqual([expect.stringContaining(words)]);
  }
});

it.each([of(USER), of('{{userId}}'), of([USER]), { version: 3, devices: { permissions: [USER] } }])(
  '%j is an error in a token, and wherever a policy is taken as it stands',
  async (policy) => {
    const token = tokenWith(policy);
    for (const findings of [
      (await judge(token)).report.findings,
      judgeWithSamples(readPolicy(token)),
      judgePolicy(readPolicy(JSON.stringify(policy))),
      (await sign(policy, { policy: token })).findings,
    ])
      expect(named(findings, 'error')).toEqual([expect.stringMatching(/^claim-placeholder@/)]);
  },
);

it.each(['a=b', '{a=b}', '{{a=b', '{"a":{"b":"c=d"}}'])('%s is plain text', (text) => {
  expect(judgePolicy(readPolicy(JSON.stringify(of(text))))).toEqual([]);
});

it('a policy with only its role beside it may have variables, and a payload may not', () => {
  expect(inEditor({ role: 'agent', policy: of(USER) })).toEqual([]);
  expect(inEditor({ sub: 'a@shop.test', policy: of(USER) }).map(({ code }) => code)).toEqual(['claim-placeholder']);
});

it('a sample is checked like a value', () => {
  expect(inEditor(of('{{userId=u-17 }}')).map(({ code }) => code)).toEqual(['policy-blank-text']);
});

it('a fix keeps the variables', () => {
  const [{ fix }] = inEditor({ version: 2, devices: { user_id: USER } });
  expect(fix.policy).toEqual(of(USER));
});

it('suggests a name that a parameter can have', () => {
  expect(['user_id', 'session id', '2fa', ''].map(suggestName)).toEqual(['userId', 'sessionId', 'value', 'value']);
});
