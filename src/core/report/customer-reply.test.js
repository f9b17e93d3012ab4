import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { mint, newSecret, NOW } from '../../testing/mint.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { FINDING_CODES } from '../vocabulary/finding-codes';
import { customerReply } from './customer-reply';
import { plainCauseOf } from './plain-causes';

const secret = newSecret();
const token = (claims) =>
  mint({ sub: 'ann@shop.test', aud: 'orders', iat: NOW - 60, exp: NOW + 600, ...claims }, secret);
const exchange = (authorization, body, at = NOW) =>
  `GET https://api.shop.test/users/ann/orders?key=k3y HTTP/1.1\n${authorization}\n\nHTTP/1.1 401 Unauthorized\nDate: ${new Date(at * 1000).toUTCString()}\n\n${body}`;
const bearer = (claims) => `Authorization: Bearer ${token(claims)}`;

async function replyTo(...given) {
  const reply = customerReply((await judge(...given)).report);
  expect([3, 4]).toContain(reply.match(/[.?](?= [A-Z]|$)/g).length);
  expect(reply).not.toMatch(/RFC|ann\b|k3y|eyJ|undefined/);
  expect(Object.keys(FINDING_CODES).filter((code) => code.includes('-') && reply.includes(code))).toEqual([]);
  return reply;
}

it('says when the request was rejected, and when its token had expired', async () => {
  expect(await replyTo(exchange(bearer(), 'jwt expired', NOW + 700))).toBe(
    'Your request to api.shop.test was rejected on 21 September 2026 at 14:25:00 UTC. The token had already expired on 21 September 2026 at 14:23:20 UTC. Please sign in again, or have your app get a new token, and try once more. If it keeps happening, your app’s developer should renew the token before it expires.',
  );
});

it('does not say that a token was rejected, or when, if the paste does not', async () => {
  const reply = await replyTo(token({ exp: NOW - 5 }));
  expect(reply).toMatch(/^We checked your token, which is dated .*If you saw the error before it expired/);
  expect(reply).not.toContain('rejected');
});

it.each([
  ['a wrong audience', `${token()}\njwt audience invalid. expected: billing`, '', /different service, account/],
  ['another key', token(), newSecret(), /different key.*do not send them/],
  ['a vendor’s rule', soundToken('zoom-cobrowse', { exp: NOW + 870 }).token, '', /its lifetime is too short/],
  ['a guess', `${soundToken('zoom-cobrowse').token}\n{"errorCode":1015}`, '', /The likely cause is/],
  ['no fault', token(), '', /found nothing.*not checked its signature.*exact error message/],
  ['a fault of our own key', token(), '-----BEGIN PUBLIC KEY-----\nAAAA', /found nothing.*not checked its signature/],
  ['a bare 401', exchange(bearer(), ''), secret, /nothing in the token that explains this\. To narrow.*Do not send us/],
  ['an error alone', 'JsonWebTokenError: invalid signature', '', /no token in it/],
  ['a leaked secret', token({ note: secret }), secret, /replace that secret/],
])('answers %s', async (_, paste, key, words) => expect(await replyTo(paste, key)).toMatch(words));

it('does not call a fault the cause when the error is about something else', async () => {
  const reply = await replyTo(`${token({ exp: NOW - 5 })}\nJsonWebTokenError: invalid signature`);
  expect(reply).not.toContain('expired');
});

it('has plain words for every fault', () => {
  for (const code of Object.keys(FINDING_CODES))
    expect(Object.values(plainCauseOf({ code, path: 'user_id' })).join(' ')).not.toMatch(/RFC|\$|undefined/);
});
