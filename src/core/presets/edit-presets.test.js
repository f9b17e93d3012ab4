import { expect, test } from 'vitest';
import { keyPair, mint, newSecret } from '../../testing/mint.js';
import { gateFor } from '../gate/gate';
import { readKey } from '../keys/read/read-key';
import { fitToStore, gateForPresets, withImported, withPreset } from './edit-presets';

const preset = (name, sub, type = 'generic') => ({ type, name, values: { sub } });

test('saving replaces only the preset of the same type and name', () => {
  const others = [preset('staging', 'a', 'zoom-video'), preset('live', 'a')];
  expect(withPreset([preset('staging', 'a'), ...others], preset('staging', 'b'))).toEqual([
    ...others,
    preset('staging', 'b'),
  ]);
});

test('importing overwrites nothing, and importing again adds nothing', () => {
  const imported = [preset('staging', 'a'), preset('staging', 'b'), preset('staging', 'c')];
  const once = withImported([preset('staging', 'a')], imported);
  expect(once).toEqual([preset('staging', 'a'), preset('staging (2)', 'b'), preset('staging (3)', 'c')]);
  expect(withImported(once, imported)).toEqual(once);
});

test('fields with a secret, a private key or a token are emptied, and the rest is kept', () => {
  const secret = newSecret();
  const { privatePem, privateJwk, publicJwk } = keyPair('p256');
  const fit = { user_id: 'u-17', lifetime: '7200', header: JSON.stringify({ jwk: publicJwk }) };
  const unfit = {
    app_key: ` ${secret}`,
    user_name: privatePem,
    payload: JSON.stringify({ cnf: privateJwk }),
    extraClaims: "{ client_secret: 'another' }",
    policy: mint({ policy: { version: 2 } }, secret),
  };
  const { values, emptied } = fitToStore({ ...fit, ...unfit }, gateFor({ keys: [], secret: { text: secret } }));
  expect(emptied).toEqual(Object.keys(unfit));
  expect(values).toEqual({ ...fit, app_key: '', user_name: '', payload: '', extraClaims: '', policy: '' });
});

test('with a .env as the key, its SDK key and lifetime are kept, and its secrets are not', async () => {
  const fit = { ZOOM_SDK_KEY: 'Kq3vT8sLw2Kq3vT8sLw2', TOKEN_TTL: '7200', LIFETIME: '172800', TOPIC: 'support' };
  const unfit = { ZOOM_SDK_SECRET: newSecret(), DB_PASS: 'hunter2', STRIPE: newSecret() };
  const values = { ...fit, ...unfit };
  const text = Object.entries(values)
    .map((pair) => pair.join('='))
    .join('\n');
  const gate = gateForPresets(await readKey({ text }, { encoding: 'text' }));
  expect(fitToStore(values, gate).emptied).toEqual(Object.keys(unfit));
});
