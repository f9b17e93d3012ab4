import { expect, it } from 'vitest';
import { describeChanges, describeTally, tryPolicy } from './try-policy';

const ITEMS = ['1', '2', '2', '2', 2].map((team) => ({ custom_data: { team } }));
const ofTeam = (team) => ({ policy: { version: 2, devices: { custom_data: { team } } } });
const changes = (before, now, resources = ['devices']) =>
  describeChanges(resources.map((name) => tryPolicy(now, before, name, ITEMS))).map(({ sentence }) => sentence);

it('says who gains and who loses, and counts an undocumented outcome as neither', () => {
  expect(changes(ofTeam('1'), ofTeam('2'))).toEqual([
    'This now also allows 3 devices.',
    'This no longer allows 1 device.',
    'The outcome is no longer documented for 1 device that it denied.',
  ]);
  expect(changes(ofTeam('2'), {})).toEqual([
    'This now also allows 1 device.',
    'For 1 device now allowed, the outcome before was not documented.',
  ]);
  expect(describeTally(tryPolicy(ofTeam('2'), {}, 'devices', ITEMS))).toBe(
    '5 devices: 3 allowed, 1 denied, 1 not documented',
  );
});

it('counts both lists, and a change of role alone', () => {
  expect(changes({}, ofTeam('1'), ['sessions', 'devices'])).toEqual([
    'This no longer allows 5 sessions and 4 devices.',
  ]);
  const policy = { version: 3, sessions: {} };
  expect(changes({ policy, role: null }, { policy, role: 'agent' })).toEqual([
    'The outcome is no longer documented for 5 devices that it denied.',
  ]);
});

it('is silent when no outcome changes', () => {
  expect(changes(ofTeam('8'), ofTeam('9'))).toEqual([]);
});
