import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { cobrowseClaims, decode, keyPair, mint, newSecret, NOW } from '../../testing/mint.js';
import { signInCore } from '../../testing/sign-in-core.js';
import { RECOGNISED_TYPES, soundToken } from '../../testing/sound-tokens.js';
import { formTypeOf } from '../token-types/generic';
import { carryToForm } from './carry';
import { canBeMended, mendToForm } from './mend';

const privateText = ({ key, signer }) =>
  Buffer.isBuffer(signer) ? key : signer.export({ type: 'pkcs8', format: 'pem' });

async function signAgain(typeId, change, toValues) {
  const sound = soundToken(typeId, change);
  const report = await judge(sound.token, sound.key);
  const { token } = await signInCore(formTypeOf(report.type).id, toValues(report), {
    text: privateText(sound),
    encoding: report.type.key.encoding,
  });
  return { before: report, after: await judge(token, sound.key), claims: decode(token).claims };
}

it.each(RECOGNISED_TYPES)('“Edit and sign again” carries every claim of %s', async (typeId) => {
  const { before, claims } = await signAgain(typeId, { tier: { level: [1, 'gold'] } }, carryToForm);
  expect(claims).toEqual({
    ...before.token.payload.object,
    ...(claims.jti && !before.type.hasNoForm && { jti: 'id-of-the-form' }),
  });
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
  ['zoom-cobrowse', { exp: 3600, app_key: 'Kq3v\n' }, { exp: NOW + 3570, app_key: 'Kq3v' }],
  ['zoom-cobrowse', { iat: NOW - 90_000, exp: NOW - 86_400 }, { iat: NOW - 30, exp: NOW + 3570 }],
  ['zoom-byok', { jti: undefined }, { sub: 'Zx81hQ0p' }],
  ['zoom-consumer', { exp: NOW - 5 }, { exp: NOW + 3600 }],
  [
    'cobrowse-io',
    { aud: 'cobrowse.io', role: 'Administrator', policy: { version: 2, device: { user_id: 'u' } } },
    {
      aud: 'https://cobrowse.io',
      role: 'administrator',
      policy: { version: 2, devices: { custom_data: { user_id: 'u' } } },
    },
  ],
  ['zoom-meeting', { tokenExp: NOW }, { tokenExp: NOW + 7170 }],
  ['generic', { exp: String(NOW + 600), nbf: NOW + 30 }, { exp: NOW + 600 }],
  ['generic', { exp: undefined, expiresIn: 90 }, { exp: NOW + 60 }],
  ['github-app', { iss: '482913', iat: NOW - 60, exp: NOW + 600 }, { iss: 482913, exp: NOW + 510 }],
  [
    'docusign',
    { aud: 'https://account.docusign.com/', exp: undefined },
    { aud: 'account.docusign.com', exp: NOW + 3570 },
  ],
  ['google-service-account', { scope: 'a, b' }, { scope: 'a b' }],
  ['salesforce', { aud: 'https://test.salesforce.com/' }, { aud: 'https://test.salesforce.com' }],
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

const V2_WITH_PUSH = { version: 2, devices: { id: 'd-1' }, push: {} };

it.each([
  ['zoom-byok', { iss: 'https://app.example.com' }, 1, { iss: 'Zx81hQ0p', sub: 'Zx81hQ0p' }],
  ['zoom-byok', { sub: 'user-17' }, 0, { iss: 'Zx81hQ0p', sub: 'Zx81hQ0p' }],
  ['zoom-meeting', { sdkKey: 'Other9Key' }, 1, { appKey: 'Other9Key', sdkKey: 'Other9Key' }],
  ['zoom-video', { user_key: `${'u'.repeat(36)}-17` }, 0, { user_key: 'u'.repeat(36) }],
  ['zoom-video', { role_type: 0, cloud_recording_option: 1 }, 1, { role_type: 1 }],
  ['cobrowse-io', { role: 'agent', policy: V2_WITH_PUSH }, 0, { policy: { ...V2_WITH_PUSH, version: 3 } }],
  ['cobrowse-io', { policy: { devices: {}, push: {} } }, 0, { policy: { version: 3 } }],
  ['cobrowse-io', { policy: null }, 0, {}],
])('asks before it changes %s with %j', async (typeId, change, choice, answered) => {
  // Expired too, so that there is a safe fix beside the question.
  const faulty = {
    ...change,
    iat: NOW - 9000,
    exp: NOW - 1800,
    ...(typeId === 'zoom-meeting' && { tokenExp: NOW - 1800 }),
  };
  const unasked = await signAgain(typeId, faulty, (report) => mendToForm(report).values);
  expect(canBeMended(unasked.before)).toBe(false);
  expect(unasked.claims).toMatchObject(change);

  const answerOf = ({ findings }) => findings.find(({ question }) => question).question.answers[choice].fix;
  const { after, claims } = await signAgain(typeId, faulty, (report) => mendToForm(report, answerOf(report)).values);
  expect(after.errors).toEqual([]);
  expect(claims).toMatchObject(answered);
});

it('asks which of two values of one claim is meant, unless they are the same', async () => {
  const twice = (second) => judge(mint(`{"role":"user","role":"${second}","exp":${NOW + 99}}`, newSecret()));
  expect((await twice('admin')).first.question.answers.map(({ fix }) => fix.value)).toEqual(['user', 'admin']);
  expect(canBeMended(await twice('user'))).toBe(true);
});

it.each([
  ['cobrowse-io', { version: 2, devices: { id: 'd-1' } }, { policy: { version: 2, devices: { id: 'd-1' } } }],
  ['zoom-meeting', { mn: 'https://us02web.zoom.us/j/81234567890?pwd=x' }, { mn: '81234567890' }],
  ['zoom-meeting', { mn: '812 3456 7890' }, { mn: '81234567890' }],
])('mends %s with %j unasked', async (typeId, change, mended) => {
  const { after, claims } = await signAgain(typeId, change, (report) => mendToForm(report).values);
  expect([after.errors, after.warnings]).toEqual([[], []]);
  expect(claims).toMatchObject(mended);
});

it('asks which form of a Webex secret was entered before it blames the signer', async () => {
  const text = Buffer.from(newSecret()).toString('base64');
  const token = mint({ exp: NOW + 600, appId: 'TR21063826' }, text);
  const report = await judge(token, text);
  expect([report.errors, canBeMended(report)]).toEqual([['secret-not-decoded'], false]);
  expect(report.verdict.sentence).toContain('depends on which form you entered');
  const { encoding } = report.first.question.answers[0].fix;
  expect((await judge(token, { text, encoding })).verdict.tone).toBe('success');
});

it.each([
  ['cobrowse-io', { role: 'adm' }],
  ['webex-connect', { userId: null }],
  ['generic', { nbf: NOW + 300 }],
])('widens %s with %j only on a yes', async (typeId, change) => {
  const { token, key } = soundToken(typeId, change);
  const report = await judge(token, key);
  expect([canBeMended(report), report.first.question.answers.length]).toEqual([false, 1]);
});

it('does not round a role', async () => {
  expect(canBeMended(await judge(soundToken('zoom-video', { role_type: '1.9' }).token))).toBe(false);
});
