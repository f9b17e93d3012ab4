import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkPolicy } from './check-policy';
import { deciderFor, readItems } from './evaluate-policy';

const policy = { version: 2, devices: { id: 'd-1', custom_data: { user_id: '17' } } };

it.each([
  [policy, { id: 'd-1', custom_data: { user_id: '17', more: 'x' } }, 'allowed', 'the id is "d-1" and user_id is "17"'],
  [policy, { id: 'd-2', custom_data: { user_id: '17' } }, 'denied', 'here it is "d-2"'],
  [policy, { id: 'd-1', user_id: '17' }, 'denied', 'no user_id in its custom_data'],
  [policy, { id: 'd-1', custom_data: { user_id: 17 } }, 'undocumented', 'not documented'],
  [policy, { id: 'd-2', custom_data: { user_id: 17 } }, 'denied', 'here it is "d-2"'],
  [{ version: 2, devices: { custom_data: { constructor: 'x' } } }, { custom_data: {} }, 'denied', 'no constructor'],
  [{ version: 2, devices: {} }, {}, 'allowed', 'empty filter'],
  [{ version: 2, sessions: {} }, {}, 'denied', 'leaves devices out'],
  [{ version: 3, sessions: {} }, {}, 'undocumented', 'depends on the role'],
  [{ devices: { user_id: '17' } }, { custom_data: { user_id: '17' } }, 'allowed', 'user_id is "17"'],
  [undefined, {}, 'allowed', 'no policy'],
])('%j on the device %j is %s', (given, device, outcome, reason) => {
  expect(deciderFor(given, 'agent', 'devices')(device)).toEqual({
    outcome,
    reason: expect.stringContaining(reason),
  });
});

it('adding a condition never allows more', () => {
  const OPENNESS = { denied: 0, undocumented: 1, allowed: 2 };
  const values = fc.constantFrom('a', 'b', '1', 1, true, '', null);
  const names = fc.constantFrom('x', 'y', 'id');
  const filters = fc.record({ id: values, custom_data: fc.dictionary(names, values) }, { requiredKeys: [] });
  fc.assert(
    fc.property(
      fc.constantFrom(2, 3),
      filters,
      filters,
      names,
      values,
      fc.boolean(),
      (version, filter, device, name, value, isId) => {
        const narrower = isId
          ? { id: value, ...filter }
          : { ...filter, custom_data: { [name]: value, ...filter.custom_data } };
        const [before, after] = [filter, narrower].map(
          (devices) => OPENNESS[deciderFor({ version, devices }, null, 'devices')(device).outcome],
        );
        expect(after).toBeLessThanOrEqual(before);
      },
    ),
    { numRuns: 2000 },
  );
});

it.each(["{ id: 'a' }", '[{"id":"a"}]', '{"devices":[{"id":"a"}],"total":1}'])('reads the items in %s', (text) => {
  expect(readItems(text)).toEqual({ items: [{ id: 'a' }] });
});

it.each(['[1]', '{ id: '])('says why %s has no items', (text) => {
  expect(readItems(text)).toEqual({ items: [], fault: expect.any(String) });
});

it('gives one answer to a version 3 policy that names nothing', () => {
  const policy = { version: 3 };
  const answers = (role) => [
    checkPolicy(policy, role).map(({ code }) => code),
    deciderFor(policy, role, 'sessions')({}).outcome,
  ];
  expect(answers(undefined)).toEqual([['policy-empty'], 'denied']);
  expect(answers('agent')).toEqual([[], 'undocumented']);
});

it('does not deny what a * resource may allow', () => {
  expect(deciderFor({ version: 3, '*': {} }, null, 'sessions')({}).outcome).toBe('undocumented');
  expect(deciderFor({ version: 3, '*': {}, sessions: { id: 'a' } }, null, 'sessions')({ id: 'b' }).outcome).toBe(
    'denied',
  );
});
