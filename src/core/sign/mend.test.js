import { expect, it } from 'vitest';
import { judge } from '../../../e2e/support/judge.js';
import { cobrowseClaims, decode, keyPair, mint, newSecret, NOW } from '../../../e2e/support/mint.js';
import { signInCore } from '../../../e2e/support/sign-in-core.js';
import { RECOGNISED_TYPES, soundToken } from '../../../e2e/support/sound-tokens.js';
import { carryToForm } from './carry';
import { canBeMended, mendToForm } from './mend';

const privateText = ({ key, signer }) =>
  Buffer.isBuffer(signer) ? key : signer.export({ type: 'pkcs8', format: 'pem' });

async function signAgain(typeId, change, toValues) {
  const sound = soundToken(typeId, change);
  const report = await judge(sound.token, sound.key);
  const { token } = await signInCore(report.type.id, toValues(report), { text: privateText(sound) });
  return { before: report, after: await judge(token, sound.key), claims: decode(token).claims };
}

it.each(RECOGNISED_TYPES)('“Edit and sign again” carries every claim of %s', async (typeId) => {
  const { before, claims } = await signAgain(typeId, { tier: { level: [1, 'gold'] } }, carryToForm);
  expect(claims).toEqual({ ...before.token.payload.object, ...(claims.jti && { jti: 'id-of-the-form' }) });
});

it('“Edit and sign again” corrects nothing quietly', async () => {
  const { before, after } = await signAgain(
    'zoom-cobrowse',
    { role_type: '1', user_id: 17, exp: NOW + 870 },
    carryToForm,
  );
  expect(after.errors).toEqual(before.errors);
});

it.each([
  [
    'zoom-cobrowse',
    { role_type: '2', user_id: undefined, userId: 17, exp: NOW + 870 },
    { role_type: 2, user_id: '17', exp: NOW + 7170 },
  ],
  ['zoom-cobrowse', { iat: NOW * 1000, exp: (NOW + 3600) * 1000, nbf: NOW * 1000 }, { iat: NOW - 30, exp: NOW + 3570 }],
  [
    'zoom-cobrowse',
    { exp: 3600, app_key: 'Kq3v\n', user_name: 'x'.repeat(90) },
    { exp: NOW + 3570, app_key: 'Kq3v', user_name: 'x'.repeat(80) },
  ],
  ['zoom-cobrowse', { iat: NOW - 90_000, exp: NOW - 86_400 }, { iat: NOW - 30, exp: NOW + 3570 }],
  ['zoom-byok', { sub: 'other', jti: undefined }, { sub: 'Zx81hQ0p' }],
  ['zoom-consumer', { exp: NOW - 5 }, { exp: NOW + 3600 }],
  [
    'cobrowse-io',
    { aud: 'cobrowse.io', role: 'admin', policy: { version: 2, device: { user_id: 'u' } } },
    {
      aud: 'https://cobrowse.io',
      role: 'administrator',
      policy: { version: 2, devices: { custom_data: { user_id: 'u' } } },
    },
  ],
  ['zoom-meeting', { tokenExp: NOW }, { tokenExp: NOW + 7170 }],
  ['generic', { exp: String(NOW + 600), nbf: NOW + 300 }, { exp: NOW + 600 }],
])('“Fix it” leaves no error in %s with %j', async (typeId, change, mended) => {
  const { before, after, claims } = await signAgain(typeId, change, (report) => mendToForm(report).values);
  expect([canBeMended(before), after.errors, after.signature]).toEqual([true, [], 'valid']);
  expect(claims).toMatchObject(mended);
});

it('says what it changed', async () => {
  const secret = newSecret();
  const { changes } = mendToForm(await judge(mint(cobrowseClaims({ role_type: '1' }), `${secret}\n`), secret));
  expect(changes).toEqual(['role_type: "1" → 1', 'It is signed with the secret alone, with no white space']);
});

it('signs with the signer’s secret when the stray characters are in the one entered', async () => {
  const secret = newSecret();
  for (const entered of [`${secret}\n`, `"${secret}"`]) {
    expect(mendToForm(await judge(mint(cobrowseClaims(), secret), entered)).secret).toBe(secret);
  }
});

it('offers nothing when only the user can know the value', async () => {
  expect(canBeMended(await judge(mint(cobrowseClaims({ app_key: 'YOUR_SDK_KEY' }), newSecret())))).toBe(false);
  expect(canBeMended(await judge(soundToken('zoom-byok').token, keyPair('p256', 'other').publicPem))).toBe(false);
});
