import { expect, it } from 'vitest';
import { named } from '../../testing/judge.js';
import { checkPolicy } from './check-policy';
import { explainPolicy } from './explain-policy';
import { judgeWithSamples } from './judge-policy';
import { POLICY_TEMPLATES } from './templates';
import { upgradePolicy } from './upgrade-policy';

const ofUser = { custom_data: { user_id: 'u-17' } };

it.each([
  [{ version: 2, device: ofUser }, 'error', 'policy-unknown-resource@device', { version: 2, devices: ofUser }],
  [{ version: 2, push: {} }, 'error', 'policy-unknown-resource@push'],
  [{ version: 3, recordings: {} }, 'warning', 'policy-unknown-resource@recordings'],
  [
    { version: 2, devices: { user_id: 'u-17' } },
    'error',
    'policy-unsupported-filter@devices.user_id',
    { version: 2, devices: ofUser },
  ],
  [
    { version: 2, devices: { customData: ofUser.custom_data } },
    'error',
    'policy-unsupported-filter@devices.customData',
    { version: 2, devices: ofUser },
  ],
  [{ version: 2, devices: { permissions: ['read'] } }, 'error', 'policy-unsupported-filter@devices.permissions'],
  [{ devices: ofUser }, 'error', 'policy-version@version', { version: 2, devices: ofUser }],
  [{ version: '2', devices: ofUser }, 'error', 'policy-version@version', { version: 2, devices: ofUser }],
  [{ version: 4, devices: ofUser }, 'error', 'policy-version@version', { version: 2, devices: ofUser }],
  [{ version: 2, sessions: true }, 'error', 'policy-shape@sessions'],
  [{ version: 2, sessions: { custom_data: 'u-17' } }, 'error', 'policy-shape@sessions.custom_data'],
  [
    { version: 3, features: { permissions: 'read' } },
    'error',
    'policy-shape@features.permissions',
    { version: 3, features: { permissions: ['read'] } },
  ],
  [[], 'error', 'policy-shape'],
  [
    { version: 2, sessions: { id: 17 } },
    'warning',
    'policy-value-not-text@sessions.id',
    { version: 2, sessions: { id: '17' } },
  ],
  [{ version: 3, features: { permissions: ['write'] } }, 'warning', 'policy-unknown-permission@features.permissions'],
  [{ devices: { user_id: 'u-17' } }, 'warning', 'policy-v1@version'],
  [{ version: 2 }, 'warning', 'policy-empty'],
  [{}, 'warning', 'policy-empty'],
  [{ version: 2, sessions: {} }, 'info', 'policy-unrestricted@sessions'],
  [{ version: 2, sessions: { custom_data: {} } }, 'warning', 'policy-unrestricted@sessions'],
  [{ devices: { custom_data: {} }, version: 3 }, 'warning', 'policy-unrestricted@devices'],
  [{ version: 3, push: { custom_data: {}, permissions: ['read'] } }, 'warning', 'policy-unrestricted@push'],
  [{ version: 2, devices: { custom_data: { '': 'u-17' } } }, 'warning', 'policy-blank-text@devices.custom_data.'],
  [{ version: 2, devices: { custom_data: { 'id ': 'u-17' } } }, 'warning', 'policy-blank-text@devices.custom_data.id '],
  [{ version: 2, devices: { custom_data: { team: '' } } }, 'warning', 'policy-blank-text@devices.custom_data.team'],
  [{ version: 2, sessions: { id: '12345\n' } }, 'warning', 'policy-blank-text@sessions.id'],
])('%j has the one %s %s', (policy, severity, fault, mended) => {
  const findings = checkPolicy(policy);
  expect([findings.length, named(findings, severity), findings[0].fix?.policy]).toEqual([1, [fault], mended]);
});

it.each([{ custom_data: { 'Full name': 'Ann Berg' } }, { id: '12345', custom_data: {} }])(
  '%j has no fault',
  (devices) => {
    expect(checkPolicy({ version: 2, devices })).toEqual([]);
  },
);

it.each(POLICY_TEMPLATES)('the template $name has no fault', ({ policy, role }) => {
  expect(judgeWithSamples({ policy, findings: [] }, role).filter(({ severity }) => severity !== 'info')).toEqual([]);
});

it.each([
  [{ version: 2, devices: ofUser }, undefined, 'Devices: only where user_id is "u-17". Sessions: none.'],
  [{ version: 2 }, undefined, 'Sessions: none. Devices: none.'],
  [{ version: 2, sessions: {} }, undefined, 'Sessions: all. Devices: none.'],
  [undefined, undefined, 'No policy: the token is not restricted.'],
  [{ version: 3, sessions: {} }, null, 'Sessions: all. Devices: none. The role is null'],
  [
    { version: 3, features: { permissions: ['read'] } },
    'administrator',
    'Features: all, limited to "read". Sessions: depends on the role.',
  ],
  [{ version: 2, device: {} }, undefined, 'Fix this policy’s errors'],
])('explains %j with the role %s', (policy, role, words) => {
  expect(explainPolicy(policy, role).join(' ')).toContain(words);
});

it('upgrades as the vendor does, and offers a narrower choice only when that opens every session', () => {
  const filter = ofUser.custom_data;
  expect(upgradePolicy({ devices: filter })).toEqual({
    policy: { version: 2, devices: ofUser, sessions: {} },
    narrower: { version: 2, devices: ofUser, sessions: ofUser },
  });
  expect(upgradePolicy({ devices: filter, sessions: filter })).toEqual({
    policy: { version: 2, devices: ofUser, sessions: ofUser },
  });
});

it.each([
  { devices: { team: 'a', custom_data: '{"user_id":"b"}' } },
  { devices: { user_id: 'a', custom_data: { user_id: 'b' } } },
  { devices: 'none' },
  { devices: '' },
  { session: {} },
])('makes no fix by itself that would lose a restriction or open everything: %j', (resources) => {
  const findings = checkPolicy({ version: 2, ...resources });
  expect(findings.map(({ severity }) => severity)).toContain('error');
  expect(findings.filter(({ fix }) => fix)).toEqual([]);
});

it('asks before a misspelt resource with no condition is renamed', () => {
  const [{ question }] = checkPolicy({ version: 2, session: {} });
  expect(question.answers.map(({ fix }) => fix.policy)).toEqual([{ version: 2, sessions: {} }]);
});
