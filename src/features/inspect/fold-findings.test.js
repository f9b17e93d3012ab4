import { expect, test } from 'vitest';
import { foldFindings } from './fold-findings';

const finding = (severity, code, messageId = code) => ({ severity, code, messageId });
const [expired, missing] = [finding('error', 'expired'), finding('error', 'claim-missing')];
const [short, endless] = [finding('warning', 'secret-too-short'), finding('warning', 'never-expires')];
const [extracted, explained] = [finding('info', 'token-extracted'), finding('info', 'refusal-explained')];
const unexplained = finding('warning', 'refusal-unexplained');
const leftOver = finding('info', 'refusal-explained', 'error-message/leftOver');

test.each([
  ['every error', [expired, missing, short, extracted, explained], [expired, missing], '1 warning, 2 notes'],
  ['a warning that leads', [endless, finding('warning', 'kid-missing')], [endless], '1 more warning'],
  ['a weak secret, when there is no error', [endless, short], [endless, short], ''],
  ['no note', [extracted], [], '1 note'],
  ['an error message that is not explained', [expired, unexplained], [expired, unexplained], ''],
  ['a second error message', [expired, explained, leftOver], [expired, leftOver], '1 note'],
])('shows %s', (_, findings, shown, summary) => {
  expect(foldFindings(findings, true)).toMatchObject({ shown, summary });
});

test('a note leads when there is no token', () => {
  expect(foldFindings([explained], false).shown).toEqual([explained]);
});
