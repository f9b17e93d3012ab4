import { expect, it } from 'vitest';
import { signingResult } from '../library/signing-result';
import { typeNamed } from '../library/type-named';
import { SIGNABLE_TYPES } from '../catalogue/all-types';
import { blankForm } from '../core/sign/fill-form';
import { isError } from '../core/vocabulary/finding';
import { FORMS } from '../testing/forms.js';
import { decode, NOW } from '../testing/mint.js';
import { fillVariables } from './fill-variables';

const POLICY = { version: 2, devices: { id: '{{deviceId=d-1}}' }, sessions: { id: '{{sessionId=s-1}}' } };
const TEXT = JSON.stringify(POLICY);

it('fills what --var names, and never takes a sample', () => {
  expect(JSON.parse(fillVariables(TEXT, ['deviceId=a="b"']))).toEqual({ ...POLICY, devices: { id: 'a="b"' } });
});

it.each([
  [TEXT, 'deviceId=', 'is empty'],
  [TEXT, 'device=d-2', 'no variable named device'],
  [JSON.stringify({ sub: 'a', policy: POLICY }), 'deviceId=d-2', 'not one in a token'],
])('refuses %s with %s', (text, pair, words) => {
  expect(() => fillVariables(text, [pair])).toThrow(words);
});

it('a script signs only when every variable has its real value', async () => {
  const type = typeNamed('cobrowse-io', SIGNABLE_TYPES);
  const { typed, key } = FORMS[type.id];
  const sign = (...pairs) =>
    signingResult({
      type,
      values: { ...blankForm(type), ...typed, policy: fillVariables(TEXT, pairs) },
      header: {},
      key: key(),
      now: NOW,
      isFault: isError,
    });
  expect(await sign('deviceId=d-2')).toMatchObject({
    token: undefined,
    verdict: expect.stringContaining('placeholder'),
  });
  const { token } = await sign('deviceId=d-2', 'sessionId=s-2');
  expect(decode(token).claims.policy).toEqual({ version: 2, devices: { id: 'd-2' }, sessions: { id: 's-2' } });
});
