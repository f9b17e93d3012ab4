import fc from 'fast-check';
import { expect, it } from 'vitest';
import { damaged } from '../../testing/damage.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { runs } from '../../testing/sweeps.js';
import { isObject, pretty } from '../basics/json';
import { LIMITS } from '../basics/limits';
import { checkPolicy } from './check-policy';
import { deciderFor } from './evaluate-policy';
import { explainPolicy } from './explain-policy';
import { readPolicy } from './read-policy';
import { fromVisual, toVisual } from './visual-policy';

const POLICY = { version: 2, devices: { custom_data: { name: 'O’Neil' } } };
const LITERAL = "{\n  version: 2, // the latest\n  devices: { custom_data: { name: 'O’Neil', }, }, /* it's all */\n}";
const WRITINGS = [
  JSON.stringify(POLICY),
  LITERAL,
  `{ policy: ${LITERAL} }`,
  `policy: ${LITERAL},`,
  `const policy = ${LITERAL};`,
  '{“version”: 2, “devices”: {“custom_data”: {“name”: “O’Neil”}}}',
  '{ version: 2, devices: { custom_data: { name: ‘O’Neil’ } } }',
  LITERAL.replace(/^/gm, '> '),
  `\`\`\`js\n${LITERAL}\n\`\`\``,
  `\ufeff${LITERAL.replaceAll('\n', '\r\n').replaceAll('  ', '\u00a0')}`,
  `Bearer ${soundToken('cobrowse-io', { policy: POLICY }).token}`,
];

it.each(WRITINGS)('reads writing %#', (text) => {
  expect(readPolicy(text)).toMatchObject({ policy: POLICY, isReadable: true, findings: [] });
});

it('takes the role from a token, and tells a token with no policy', () => {
  expect(readPolicy(soundToken('cobrowse-io', { role: 'agent' }).token)).toEqual({
    role: 'agent',
    isOfToken: true,
    hasOtherClaims: true,
    isReadable: true,
    findings: [],
  });
});

it.each([
  ['{ version: 2 sessions: {} }', 13],
  ['{ version: 2, sessions: { id: userId } }', 30],
  ['{ version: (globalThis.ran = 2) }', 11],
  ['{ version: 2 ', 12],
  ["{ id: 'a\\", 9],
])('marks the error in %s, and runs nothing', (text, errorOffset) => {
  expect(readPolicy(text)).toMatchObject({ isReadable: false, errorOffset, findings: [{ code: 'policy-syntax' }] });
  expect(globalThis.ran).toBeUndefined();
});

it('reports a resource that is written twice', () => {
  expect(readPolicy('{version: 2, devices: {id: "a"}, devices: {}}').findings).toMatchObject([
    { code: 'policy-shape', path: 'devices' },
  ]);
});

it('reads up to the limits, and refuses beyond them', () => {
  const nested = (depth) => `${'{a:'.repeat(depth)}1${'}'.repeat(depth)}`;
  expect([nested(64), '{}'.padEnd(LIMITS.paste)].map((text) => readPolicy(text).isReadable)).toEqual([true, true]);
  for (const text of [nested(65), '{}'.padEnd(LIMITS.paste + 1)])
    expect(readPolicy(text).findings).toMatchObject([{ code: 'input-too-large' }]);
});

it('no damaged policy throws, and what comes out is strict JSON', () => {
  const version3 = '{version:3,features:{permissions:["read"]},sessions:{id:17,custom_data:{a:[1]}}}';
  fc.assert(
    fc.property(damaged(...WRITINGS, version3), (text) => {
      const { policy, isReadable, findings } = readPolicy(text);
      if (!isReadable) return void expect(findings).toHaveLength(1);
      if (policy === undefined) return;
      const errors = checkPolicy(JSON.parse(pretty(policy))).filter(({ severity }) => severity === 'error');
      expect(explainPolicy(policy)).not.toEqual([]);
      if (errors.length > 0) expect(deciderFor(policy, undefined, 'devices')({}).outcome).toBe('undocumented');
      if (isObject(policy)) expect(fromVisual(toVisual(policy))).toEqual(policy);
    }),
    { numRuns: runs(3000) },
  );
});
