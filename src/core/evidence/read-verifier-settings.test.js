import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { cobrowseClaims, mint, newSecret, NOW } from '../../testing/mint.js';
import { CLAIMS } from '../../testing/rejected.js';
import { toTicket } from '../report/ticket';

const secret = newSecret();
const rejected = (claims) => `${mint({ ...CLAIMS, ...claims }, secret)}\n401 Unauthorized\n`;

it.each([
  ['JWT_AUDIENCE', `JWT_SECRET=${secret}\nJWT_AUDIENCE=orders\n`],
  ['AUTH0_AUDIENCE', `export JWT_SECRET="${secret}"\r\nexport AUTH0_AUDIENCE="orders" # ours\r\n`],
  ['auth.audiences', `auth:\n  secret: ${secret}\n  audiences:\n    - orders\n    - billing\n`],
  ['app.jwt.audience', `app.jwt.secret=${secret}\napp.jwt.audience=\${AUD:orders}\n`],
  ['mp.jwt.verify.audiences', `mp.jwt.secret = ${secret}\nmp.jwt.verify.audiences   = orders\n`],
  ['JWT_AUDIENCE', `JWT_SECRET=${secret}\nJWT_AUDIENCE=orders\nPAYMENTS_AUDIENCE=web\n`],
  ['Jwt.Audience', JSON.stringify({ Jwt: { Key: secret, Audience: 'orders' } })],
  ['Jwt.ValidAudience', JSON.stringify({ Jwt: { Key: secret, ValidAudience: 'orders' } }, null, 2)],
])('reads %s beside the key, and names it in a report', async (name, file) => {
  const wrong = await judge(rejected({ aud: 'web' }), file);
  expect(wrong.errors).toEqual(['audience-mismatch@aud']);
  expect(toTicket(wrong.report, false).findings[0].message).toMatch(new RegExp(`expects "orders".*${name}`));
  expect((await judge(rejected(), file)).errors).toEqual([]);
});

it('reads pasted YAML, and warns with no error message too', async () => {
  const yaml = 'auth:\n  issuer: https://id.other.test/\n';
  expect((await judge(rejected() + yaml)).errors).toEqual(['issuer-mismatch@iss']);
  expect((await judge(`${mint(CLAIMS, secret)}\n${yaml}`)).warnings).toEqual(['issuer-mismatch@iss']);
});

it.each([
  'TOTP_ISSUER=Shop',
  'CERT_ISSUER=letsencrypt',
  'MAILCHIMP_AUDIENCE=all',
  '# JWT_AUDIENCE=old',
  'JWT_AUDIENCE=${AUDIENCE}',
  'JWT_ISSUER=https://$DOMAIN',
  'jwt.issuer=https\\://id.shop.test/',
  'JWT_AUDIENCE="orders billing"',
  'GOOGLE_ISSUER=https://accounts.google.com',
])('passes over %s', async (line) => {
  expect((await judge(rejected(), `JWT_SECRET=${secret}\n${line}\n`)).errors).toEqual([]);
});

it.each([
  'jwtOptions = {\n  audience: apiAudience\n}',
  'auth:\n  audience: config.get("aud")',
  'campaign:\n  audience: students',
])('passes over the pasted %j', async (text) => {
  expect((await judge(rejected() + text)).errors).toEqual([]);
});

it('passes over settings that the working token does not meet either', async () => {
  const report = await judge(rejected(), `JWT_SECRET=${secret}\nJWT_AUDIENCE=billing\n`, {
    works: mint(CLAIMS, secret),
  });
  expect(report.errors).toEqual([]);
});

it.each([
  ['JWT_LEEWAY=60', []],
  ['JWT_CLOCK_SKEW=00:05:00', []],
  ['JWT_CLOCK_TOLERANCE=2m', []],
  ['JWT_CLOCK_SKEW_MS=5000', ['expired@exp']],
])('weighs %s against a token that expired 20 s ago', async (line, errors) => {
  const report = await judge(mint({ ...CLAIMS, exp: NOW - 20 }, secret), `JWT_SECRET=${secret}\n${line}\n`);
  expect(report.errors).toEqual(errors);
  expect(report.first.message).toContain(line.split('=')[0]);
});

it('lets no tolerance pass a vendor’s token, or one that is hours late', async () => {
  const ofVendor = mint(cobrowseClaims({ iat: NOW - 7440, exp: NOW - 240 }), secret);
  expect((await judge(ofVendor, `ZOOM_SDK_SECRET=${secret}\nSESSION_JWT_LEEWAY=600\n`)).errors).toEqual([
    'expired@exp',
  ]);
  const late = mint({ ...CLAIMS, iat: NOW - 2000, exp: NOW - 1000 }, secret);
  expect((await judge(late, `JWT_SECRET=${secret}\nJWT_CLOCK_SKEW=30000\n`)).errors).toEqual(['expired@exp']);
});
