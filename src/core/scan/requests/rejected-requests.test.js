import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../../catalogue/catalogue';
import { mint, newSecret, NOW } from '../../../testing/mint.js';
import { harOf, iso, scanInCore } from '../../../testing/scan-in-core.js';
import { soundToken } from '../../../testing/sound-tokens.js';
import { cleanHar } from '../../clean/clean-har';
import { inspect } from '../../inspect/inspect';
import { customerReply } from '../../report/customer-reply';
import { toTicket } from '../../report/ticket';
import { rowsToJson } from '../export-rows';
import { headlineOf } from '../sentences';

const secret = newSecret();
const tokenOf = (claims) =>
  mint(
    { iss: 'https://id.shop.test', aud: 'orders', sub: 'u17', scope: 'read', iat: NOW - 60, exp: NOW + 600, ...claims },
    secret,
  );
const [live, newer] = [tokenOf(), tokenOf({ iat: NOW + 650, exp: NOW + 1300 })];
const pairs = (object = {}) => Object.entries(object).map(([name, value]) => ({ name, value }));

function call(after, path, status, { bearer, headers, sent, body = '', reply, method, error } = {}) {
  return {
    startedDateTime: iso(NOW + after),
    request: {
      method: method ?? (sent ? 'POST' : 'GET'),
      url: new URL(path, 'https://api.shop.test').href,
      headers: pairs({ ...(bearer !== undefined && { Authorization: `Bearer ${bearer}` }), ...headers }),
      postData: sent && {
        text: sent,
        mimeType: sent[0] === '{' ? 'application/json' : 'application/x-www-form-urlencoded',
      },
    },
    response: {
      status,
      _error: error,
      headers: pairs(reply),
      content: { text: body.length === undefined ? JSON.stringify(body) : body },
    },
  };
}

const ok = call(0, '/profile', 200, { bearer: live });
const issue = (after, body) => call(after, '/token', 200, { sent: 'grant_type=refresh_token', body });
const PAGE = { Origin: 'https://shop.test' };
const preflight = (status, reply, error) =>
  call(5, '/orders', status, {
    method: 'OPTIONS',
    reply,
    error,
    headers: { ...PAGE, 'Access-Control-Request-Method': 'GET', 'Access-Control-Request-Headers': 'authorization' },
  });
const unanswered = (error) => call(5, '/orders', 0, { bearer: live, headers: PAGE, error });
const basic = (value, scheme = 'Basic') => ({
  headers: value && { Authorization: `${scheme} ${value}` },
  reply: { 'WWW-Authenticate': scheme },
});
const scan = (...calls) => scanInCore(harOf(...calls));
async function scanCleaned(...calls) {
  const [bytes, pieces] = [Buffer.from(harOf(...calls)), []];
  async function* chunks() {
    yield bytes;
  }
  await cleanHar(() => ({ name: 'a.har', size: bytes.length, chunks: chunks() }), CATALOGUE.types, {
    write: (text) => pieces.push(text),
  });
  return scanInCore(pieces.join(''));
}
const causesOf = ({ requests }) =>
  requests.map(({ findings: [cause] }) =>
    cause.messageId.startsWith('capture/') ? cause.messageId.slice(8) : cause.code,
  );

describe('a rejected request gets its cause, in the inspector and in a cleaned copy too', () => {
  it.each([
    ['no header', 'noHeader', ok, call(5, '/orders', 401)],
    ['no header, but cookies', 'noHeader', ok, call(5, '/orders', 401, { headers: { Cookie: 'theme=dark' } })],
    [
      'a token only in the Referer',
      'noHeader',
      ok,
      call(5, '/orders', 401, { headers: { Referer: `https://shop.test/?t=${live}` } }),
    ],
    ...['undefined', 'null', '', '[object Object]', '${token}'].map((bearer) => [
      `Bearer ${bearer}`,
      'unset',
      call(5, '/orders', 401, { bearer }),
    ]),
    ['an opaque token', 'unreadable', call(5, '/orders', 401, { bearer: 'a81Kq0zzP1x7Lm42Qw' })],
    ['a cleaned opaque token', 'unreadable', call(5, '/orders', 401, { bearer: '[removed-3]' })],
    ['a session cookie', 'unreadable', call(5, '/orders', 401, { headers: { Cookie: 'sid=Lm42Qw81' } })],
    ['an API key, but no token', 'noHeader', ok, call(5, '/orders', 401, { headers: { 'X-Api-Key': 'Lm42Qw81' } })],
    [
      'an opaque token’s error in a 200',
      'unreadable',
      call(5, '/a', 200, { bearer: 'Lm42Qw81', body: { ok: false, error: 'invalid_auth' } }),
    ],
    [
      'an unknown error in a 200',
      'refusal-unexplained',
      call(5, '/a', 200, { bearer: live, body: { code: 777, message: 'Invalid access token.' } }),
    ],
    ['a wrong password', 'password', ok, call(5, '/login', 401, { sent: '{"password":"x"}' })],
    ['a doubled Bearer with no token', 'unset', call(5, '/orders', 401, { bearer: 'Bearer undefined' })],
    [
      'only cookies, after a token arrived',
      'noHeader',
      issue(0, { access_token: live }),
      call(5, '/orders', 401, { headers: { Cookie: 'theme=dark' } }),
    ],
    [
      'a refresh token that is a JWT',
      'grant',
      call(5, '/token', 400, {
        sent: `grant_type=refresh_token&refresh_token=${live}`,
        body: { error: 'invalid_grant' },
      }),
    ],
    [
      'a token that only a tracker accepted',
      'refusal-unexplained',
      call(0, 'https://ads.test/collect', 200, { bearer: live }),
      call(5, '/orders', 401, { bearer: live }),
    ],
    ['an icon', 'asset', ok, call(5, '/favicon.ico', 401)],
    ['a 403 from elsewhere', 'anonymous', ok, call(5, 'https://ads.test/pixel', 403)],
    ['expiry, at its own time', 'expired', ok, call(700, '/orders', 401, { bearer: live })],
    ['a good token', 'refusal-unexplained', call(5, '/orders', 401, { bearer: live })],
    [
      'the bearer token beside a cookie',
      'expired',
      call(700, '/orders', 401, { headers: { Cookie: `session=${newer}`, Authorization: `Bearer ${live}` } }),
    ],
    [
      'a scope that the working example has',
      'scope-missing',
      ok,
      call(5, '/profile', 403, { bearer: tokenOf({ sub: 'u2', scope: 'none' }) }),
    ],
    [
      'an error in a 200',
      'expired',
      call(700, '/graphql', 200, { bearer: live, body: { data: { me: null }, errors: [{ message: 'jwt expired' }] } }),
    ],
    [
      'an error in a 500',
      'expired',
      call(700, '/orders', 500, { bearer: live, body: 'TokenExpiredError: jwt expired' }),
    ],
    [
      'a vendor’s number in a 200',
      'expired',
      call(90 * 86_400, '/join', 200, {
        bearer: soundToken('zoom-cobrowse').token,
        body: { code: 124, message: 'Invalid access token.' },
      }),
    ],
    [
      'a token endpoint',
      'grant',
      call(5, '/token', 400, {
        sent: 'grant_type=refresh_token&refresh_token=Lm42Qw81',
        body: { error: 'invalid_grant' },
      }),
    ],
    [
      'an old token, out of order',
      'superseded',
      call(700, '/orders', 401, { bearer: live }),
      issue(650, { access_token: newer }),
    ],
    [
      'an old opaque token',
      'superseded',
      issue(0, { access_token: 'firstQw81' }),
      issue(9, { access_token: 'secondLm42' }),
      call(20, '/a', 401, { bearer: 'firstQw81' }),
    ],
    [
      'a token that arrived only later',
      'expired',
      call(700, '/orders', 401, { bearer: live }),
      issue(701, { access_token: newer }),
    ],
    [
      'a newer refresh token',
      'expired',
      issue(650, { refresh_token: newer }),
      call(700, '/orders', 401, { bearer: live }),
    ],
    [
      'another user’s newer token',
      'expired',
      issue(650, { access_token: tokenOf({ sub: 'u2', iat: NOW + 650 }) }),
      call(700, '/a', 401, { bearer: live }),
    ],
    [
      'a redirect',
      'lostAtRedirect',
      call(5, '/a', 307, { bearer: live, reply: { Location: 'https://eu.shop.test/a' } }),
      call(5, 'https://eu.shop.test/a', 401),
    ],
    ['another host', 'otherHost', ok, call(5, 'https://files.test/a', 401, { bearer: live })],
    ['another host, but expired', 'expired', ok, call(700, 'https://files.test/a', 401, { bearer: live })],
    ['a rejected preflight', 'preflightRejected', unanswered('net::ERR_FAILED'), preflight(401)],
    ['a preflight with no route', 'preflightRejected', preflight(405), unanswered()],
    ['a preflight with no status', 'blocked', preflight(0), unanswered()],
    ['a header that CORS does not allow', 'headerNotAllowed', preflight(204), unanswered()],
    ['a sanitised HAR', 'stripped', issue(0, { access_token: live }), call(5, '/orders', 401)],
    ['a challenge that was never met', 'unreadable', call(5, '/a', 401, basic('dTpw'))],
    [
      'another user’s success',
      'expired',
      call(700, '/a', 401, { bearer: live }),
      call(701, '/a', 200, { bearer: tokenOf({ sub: 'u2', exp: NOW + 900 }) }),
    ],
  ])('%s', async (_, cause, ...calls) => {
    const result = await scan(...calls);
    expect(causesOf(result)).toEqual([cause]);
    expect(causesOf(await scanCleaned(...calls)), 'cleaned').toEqual([cause]);
    expect(headlineOf(result)).toMatch(/^1 request was rejected\./);
    expect(result.requestCounts.isStripped).toBe(cause === 'stripped');
    const [{ input, findings }] = result.requests;
    expect((await inspect({ ...input, now: NOW + 9e7 }, CATALOGUE)).findings[0].messageId).toBe(findings[0].messageId);
  });
});

describe('is not a rejection', () => {
  const dpop = { headers: { Authorization: `DPoP ${live}` } };
  it.each([
    ['a 404', call(5, '/a', 404, { bearer: live, body: { message: 'Not found' } })],
    ['a 500', call(5, '/a', 500, { bearer: live, body: 'SyntaxError: Unexpected token < in JSON' })],
    ['another thing that expired', call(5, '/a', 400, { bearer: live, body: { error: 'The coupon has expired' } })],
    ['a page token', call(5, '/a', 400, { bearer: live, body: { error: 'Invalid page token' } })],
    ['an article about tokens', call(5, '/a', 200, { bearer: live, body: { title: 'jwt expired' } })],
    [
      'a device that is waiting',
      call(5, '/token', 400, { sent: 'grant_type=device_code', body: { error: 'authorization_pending' } }),
    ],
    ['a request that was cancelled', unanswered('net::ERR_ABORTED')],
    [
      'a server that is down',
      preflight(0, {}, 'net::ERR_CONNECTION_REFUSED'),
      unanswered('net::ERR_CONNECTION_REFUSED'),
    ],
    [
      'a preflight that passed',
      preflight(204, { 'Access-Control-Allow-Headers': 'Authorization' }),
      call(5, '/orders', 200, { bearer: live }),
    ],
    ['a preflight whose request was cancelled', preflight(0), unanswered('net::ERR_ABORTED')],
    [
      'a syntax error',
      call(5, '/graphql', 200, { bearer: live, body: { errors: [{ message: 'Syntax Error: Invalid token' }] } }),
    ],
    [
      'a password that was typed again',
      call(5, '/login', 401, { sent: 'password=wrong' }),
      call(25, '/login', 302, { sent: 'password=right', reply: { Location: '/', 'Set-Cookie': 'sid=Lm42Qw81' } }),
    ],
    ['Basic', call(5, '/a', 401, basic()), call(40, '/a', 200, basic('dTpw'))],
    [
      'NTLM',
      call(5, '/a', 401, basic(undefined, 'NTLM')),
      call(5, '/a', 401, basic('TlRM', 'NTLM')),
      call(5, '/a', 200, basic('TlRN', 'NTLM')),
    ],
    [
      'a DPoP nonce',
      call(5, '/a', 401, { ...dpop, reply: { 'WWW-Authenticate': 'DPoP error="use_dpop_nonce"' } }),
      call(6, '/a', 200, dpop),
    ],
    [
      'a refresh',
      call(710, '/a', 200, { bearer: newer }),
      call(700, '/a', 401, { bearer: live }),
      issue(705, { access_token: newer }),
    ],
    ['a refresh in a sanitised HAR', call(700, '/a', 401), issue(701, { access_token: newer }), call(702, '/a', 200)],
  ])('%s', async (_, ...calls) => {
    const result = await scan(...calls);
    expect(causesOf(result)).toEqual([]);
    expect(causesOf(await scanCleaned(...calls)), 'cleaned').toEqual([]);
    expect(headlineOf(result)).not.toContain('rejected');
  });
});

it.each([
  ['another operation', { sent: '{"query":"{orders}"}' }, { bearer: live, sent: '{"query":"{me}"}' }],
  ['a call with no token', { bearer: live }, {}],
  ['another analytics cookie', { headers: { Cookie: 'sid=a; _ga=1' } }, { headers: { Cookie: 'sid=a; _ga=2' } }],
])('does not take %s for a retry', async (_, failed, next) =>
  expect((await scan(call(5, '/api', 401, failed), call(6, '/api', 200, next))).requests).toHaveLength(1),
);

const reportOf = async (...calls) => inspect({ ...(await scan(...calls)).requests[0].input, now: NOW }, CATALOGUE);

it.each([
  [/did not accept it.*reset the password/, call(5, '/login', 401, { sent: '{"password":"x"}' })],
  [/only the service can check/, call(5, '/orders', 401, { bearer: 'a81Kq0zzP1x7Lm42Qw' })],
  [/such as an icon/, ok, call(5, '/favicon.ico', 401)],
  [/nothing shows that the service wanted one/, ok, call(5, 'https://ads.test/pixel', 403)],
  [/browser blocked.*Signing in again will not help/, preflight(401)],
  [
    /lost its token on the way/,
    call(5, '/a', 307, { bearer: live, reply: { Location: 'https://eu.shop.test/a' } }),
    call(5, 'https://eu.shop.test/a', 401),
  ],
])('tells the customer %s', async (words, ...calls) => expect(customerReply(await reportOf(...calls))).toMatch(words));

it.each([
  'qwhfjdkslaoeirutyvmcnxbzpqowieurytla',
  'sekRetQwhfjDkslaoEir',
  'QWHFJDKSLAOEZZXXC',
  'bot12:pw',
  'tokens/Lm42',
])('keeps /%s out of the list and the report', async (secretPart) => {
  const failed = call(5, `/v1/${secretPart}/getOrderHistory`, 401, { bearer: live });
  const { url } = (await scan(failed)).requests[0];
  expect(url).toMatch(/\/v1\/(?:tokens\/)?…\/getOrderHistory$/);
  expect(toTicket(await reportOf(failed), false).request.url).toBe(url);
});

it.each([
  ['OPTIONS', 'https://api.shop.test/orders', preflight(401)],
  ['GET', 'wss://api.shop.test/live', call(700, `wss://api.shop.test/live?access_token=${live}`, 401)],
])('names %s %s in the report', async (method, url, failed) =>
  expect(toTicket(await reportOf(failed), true).request).toEqual({ method, url, status: 401 }),
);

it('masks a user’s subdomain and profile', async () => {
  const report = await reportOf(call(5, 'https://u17.shop.test/profiles/zelda', 401, { bearer: live }));
  expect(toTicket(report, true).request.url).toBe('https://….shop.test/profiles/…');
});

it('exports nothing secret', async () => {
  const [password, code] = ['Xq7-open-sesame', 'r3setZq81Lm42Kp09aa'];
  const { requests } = await scan(
    call(5, `https://raj:${password}@api.shop.test/v1/reset/${code}/x;sid=${code}?key=${code}#${code}`, 401, {
      bearer: code,
    }),
    call(700, `/join/${live}/now`, 401, { body: { error: `jwt expired: ${live}` } }),
    call(701, '/in/plainword', 401, { headers: { Cookie: 'sid=plainword' } }),
    call(702, '/token', 400, { sent: `grant_type=${password}`, body: { error: password } }),
  );
  const text = rowsToJson([], NOW, requests);
  expect(JSON.parse(text).requests[0]).toMatchObject({
    file: 'app.log',
    where: 'entry 1',
    at: iso(NOW + 5).replace('.000', ''),
    method: 'GET',
    url: 'https://api.shop.test/v1/reset/…/x',
    status: 401,
  });
  expect(requests).toHaveLength(4);
  for (const value of [password, code, 'plainword', live.split('.')[2]]) expect(text).not.toContain(value);
});

it('reads a Fiddler capture, which is never sanitised', async () => {
  const saz = zipSync({
    'raw/1_c.txt': strToU8('GET https://api.shop.test/orders HTTP/1.1\r\nHost: api.shop.test\r\n\r\n'),
    'raw/1_s.txt': strToU8('HTTP/1.1 401 Unauthorized\r\n\r\n'),
  });
  const result = await scanInCore(saz, { name: 'desk.saz' });
  expect(causesOf(result)).toEqual(['noHeader']);
  expect(result.requests[0]).toMatchObject({ where: 'session 1', at: undefined });
});

it('says nothing of a token beside an icon', async () => {
  const { requests } = await scan(ok, call(5, '/favicon.ico', 401));
  expect(requests[0].findings).toHaveLength(1);
});

it('counts a rejection that comes after too many other errors to keep', async () => {
  const filler = call(1, '/a', 404, { headers: { 'X-Filler': 'x '.repeat(500_000) } });
  const late = call(5, '/a', 400, { body: { error: 'invalid_token' } });
  expect((await scan(...Array(17).fill(filler), late)).requestCounts).toMatchObject({ rejected: 1, unlisted: 1 });
});

it('takes entries of any shape', async () => {
  const entries = [
    null,
    7,
    { request: { url: 'http://[' } },
    { request: { url: '/a', headers: 3 }, response: { status: 401, content: [] } },
  ];
  const { requests } = await scanInCore(JSON.stringify({ log: { version: '1.2', creator: { name: 'x' }, entries } }));
  expect(requests.map(({ where }) => where)).toEqual(['entry 4']);
});

it('believes a reply that says no token arrived, and still says that the file may be stripped', async () => {
  const result = await scan(call(5, '/orders', 401, { body: 'No authorization token was found' }));
  expect([causesOf(result), result.requestCounts.isStripped]).toEqual([['noneArrived'], true]);
});
