import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { mint, newSecret } from '../../testing/mint.js';
import { CLAIMS } from '../../testing/rejected.js';

const secret = newSecret();
const good = mint(CLAIMS, secret);
const bad = mint({ ...CLAIMS, sub: 'u18', aud: 'web' }, secret);
const exchange = (authorization, status) =>
  `GET /orders HTTP/1.1\nHost: api.shop.test\nAuthorization: ${authorization}\n\nHTTP/1.1 ${status}\n\n`;
const [accepted, rejected] = [exchange(`Bearer ${good}`, '200 OK'), exchange(`Bearer ${bad}`, '401 Unauthorized')];

it.each(
  Object.entries({
    'the accepted request first': accepted + rejected,
    'the rejected request first': rejected + accepted,
    labels: `This one works:\n${good}\n\nThis one does not work:\n${bad}`,
    'labels with no colon': `Working token\n${good}\n\nFailing token\n${bad}`,
    'a curly apostrophe': `This one works:\n${good}\nThis one doesn’t:\n${bad}`,
    'no longer': `This one works:\n${good}\nThis one no longer works:\n${bad}`,
    'a size of 401 bytes': `"GET /a?t=${good} HTTP/1.1" 200 401\n"GET /a?t=${bad} HTTP/1.1" 401 12`,
    'log lines': `GET /orders 200 token=${good}\nGET /orders 401 token=${bad}`,
  }),
)('takes the rejected token, and compares it with the accepted one: %s', async (_, text) => {
  const report = await judge(text, secret);
  expect([report.pasted.text, report.working.token.text]).toEqual([bad, good]);
  expect(report.errors).toEqual(['audience-mismatch@aud']);
});

it('finds nothing wrong with the accepted token when that is chosen', async () => {
  expect(await judge(accepted + rejected, secret, { choice: 0 })).toMatchObject({
    errors: [],
    warnings: [],
    working: undefined,
  });
});

it('compares two requests with one token', async () => {
  expect((await judge(accepted + exchange(`Token ${good}`, '401 Unauthorized'), secret)).errors).toEqual([
    'request-scheme',
  ]);
});

it.each(
  Object.entries({
    'a retry': exchange(`Bearer ${good}`, '401 Unauthorized') + accepted,
    'a sign-in that hands a token out': `POST /login 200 token=${good}\nGET /orders 401 token=${bad}`,
    'another service': accepted.replace('/orders', '/health').replace('api.', 'status.') + rejected,
    'two tokens with no result': `${good}\n${bad}`,
  }),
)('takes no working example from %s', async (_, text) => expect((await judge(text, secret)).working).toBeUndefined());

it('says so when the working example has no token', async () => {
  expect((await judge(good, secret, { works: 'it works for Ann' })).warnings).toEqual(['token-not-found']);
});

it('does not trust a working example that was rejected too', async () => {
  const report = await judge(bad, `JWT_SECRET=${secret}\nJWT_AUDIENCE=orders\n`, { works: rejected });
  expect([report.errors, report.warnings, report.working]).toEqual([
    ['audience-mismatch@aud'],
    ['refusal-other-token'],
    undefined,
  ]);
});
