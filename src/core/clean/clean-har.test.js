import { randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../catalogue/catalogue';
import { base64url, decode, mint, newSecret, NOW } from '../../testing/mint.js';
import { harOf, iso, scanInCore } from '../../testing/scan-in-core.js';
import { cleanHar } from './clean-har';

async function clean(content, masks = false) {
  let text = '';
  const open = () => ({ name: 'a.har', size: 0, chunks: Readable.from([new Uint8Array(Buffer.from(content))]) });
  const result = await cleanHar(open, CATALOGUE.types, { masks, write: (piece) => (text += piece) });
  return { ...result, text, entries: text && JSON.parse(text).log.entries };
}

/** The text with every layer of base64 and percent-encoding undone beside it. */
function unfolded(text, depth = 3) {
  if (depth === 0) return text;
  const runs = (text.match(/[\w+/-]{8,}/g) ?? []).flatMap((run) =>
    [0, 1, 2, 3].map((shift) => Buffer.from(run.slice(shift), 'base64').toString('latin1')),
  );
  return [text, unfolded([unescape(text), ...runs].join('\n'), depth - 1)].join('\n');
}

const KEY = newSecret();
const token = (claims, header) =>
  mint({ iss: 'https://id.test', aud: 'orders', sub: 'u17', iat: NOW - 60, exp: NOW + 600, ...claims }, KEY, header);
const base64 = (text) => Buffer.from(text).toString('base64');
const json = JSON.stringify;
const list = (object) => Object.entries(object).map(([name, value]) => ({ name, value }));
const url = (address) => ({ request: { url: address } });
const header = (name, value) => ({ request: { headers: list({ [name]: value }) } });
const replyHeader = (name, value) => ({ response: { headers: list({ [name]: value }) } });
const sent = (text, mimeType = 'application/json') => ({ request: { postData: { mimeType, text } } });
const reply = (text, status = 200, more) => ({ response: { status, content: { text, ...more } } });
const frame = (data, opcode = 1) => ({ _webSocketMessages: [{ type: 'send', opcode, data }] });
const bearer = (text) => header('Authorization', `Bearer ${text}`);

/** Places from which a value goes, whatever it looks like. */
const REMOVING = {
  'a parameter': (s) => url(`https://a.test/?ref=${s}`),
  'a bare parameter': (s) => ({ request: { url: `https://a.test/?${s}`, queryString: list({ [s]: '' }) } }),
  'a user’s password': (s) => url(`https://raj:${s}@a.test/`),
  'a fragment': (s) => url(`https://a.test/#/cb?state=${s}`),
  'a matrix parameter': (s) => url(`https://a.test/a;jsessionid=${s}`),
  'a nested URL': (s) => url(`https://a.test/?redirect_uri=${encodeURIComponent(`https://b.test/?x=${s}`)}`),
  'a data URL': (s) => url(`data:text/plain,${s}`),
  Referer: (s) => header('Referer', `https://a.test/?code=${s}`),
  ':path': (s) => header(':path', `/cb?code=${s}`),
  Location: (s) => replyHeader('Location', `app://cb#access_token=${s}`),
  redirectURL: (s) => ({ response: { redirectURL: `/cb?code=${s}` } }),
  'an unknown header': (s) => header('X-Trace', s),
  'an opaque bearer': bearer,
  'no scheme': (s) => header('Authorization', s),
  Basic: (s) => header('Authorization', `Basic ${base64(`raj:${s}`)}`),
  Cookie: (s) => header('Cookie', `a=1; theme=${s}`),
  'Set-Cookie': (s) => replyHeader('Set-Cookie', `a=1; Path=/; x=${s}\nb=${s}`),
  'a list of cookies': (s) => ({ request: { cookies: [{ name: 'a', value: s, comment: s }] } }),
  'a form': (s) => sent(`a=1&note=${s}`, 'application/x-www-form-urlencoded'),
  'a form’s fields': (s) => ({ request: { postData: { params: [{ name: 'a', value: s, fileName: s }] } } }),
  multipart: (s) => sent(`--x\r\nContent-Disposition: form-data; name="a"\r\n\r\n${s}\r\n--x--\r\n`),
  'JSON in JSON': (s) => sent(json({ data: json({ a: [s] }) })),
  'a prompt': (s) => sent(json({ prompt: s })),
  GraphQL: (s) => sent(json({ query: `mutation { login(with: "${s}") }` })),
  'a message in a success': (s) => reply(json({ message: s, code: s })),
  'other data in a rejection': (s) => reply(json({ error: 'no', debug: s }), 401),
  'a page': (s) => reply(`<input value="${s}"><script>x = "${s}"</script>`, 401),
  'a base64 body': (s) => reply(base64(json({ a: s })), 200, { encoding: 'base64' }),
  'a text frame': (s) => frame(`42${json(['auth', { a: s }])}`),
  'a binary frame': (s) => frame(base64(`\0\x01${s}`), 2),
  'a browser’s own members': (s) => ({ comment: s, _initiator: { url: s }, cache: { comment: s }, other: s }),
  'a claim': (s) => bearer(token({ user: { password: s } })),
  'a nested token': (s) => bearer(token({ inner: token().replace(/[^.]+$/, s) })),
  'a JWE': (s) => bearer(`${base64url(json({ alg: 'dir', enc: 'A128GCM' }))}..${s}.${s}.${s}`),
  'a token with no second dot': (s) => bearer(token().replace(/\.[^.]+$/, s)),
  'a token with a split signature': (s) => bearer(`${token().slice(0, -20)} ${s}`),
  'an SD-JWT': (s) => bearer(`${token()}~${base64url(json(['salt', 'name', s]))}~`),
};

/** Places whose text stays, but for what is secret in it. */
const KEEPING = {
  'a path': (s) => url(`https://a.test/files/${encodeURIComponent(s)}/view`),
  'a public parameter': (s) => url(`https://a.test/?scope=${encodeURIComponent(s)}`),
  'a member’s name': (s) => reply(json({ [s]: true })),
  'a cookie’s name': (s) => header('Cookie', `${s}=1`),
  'an error message': (s) => reply(json({ message: `We do not know ${s}.` }), 401),
  'a plain error': (s) => reply(`We do not know ${s}`, 403),
  'a challenge': (s) => replyHeader('WWW-Authenticate', `Bearer error_description="not ${s}"`),
  'a status text': (s) => ({ response: { statusText: s } }),
  'User-Agent': (s) => header('User-Agent', `app ${s}`),
};

describe('a secret goes', () => {
  it.each(Object.entries(REMOVING))('from %s', async (_, plant) => {
    expect(unfolded(harOf(plant('opensesame')), 2)).toContain('opensesame');
    expect(unfolded((await clean(harOf(plant('opensesame')))).text, 2)).not.toContain('opensesame');
  });

  it.each(Object.entries(KEEPING))('from %s, if it looks generated or is later shown to be one', async (_, plant) => {
    expect((await clean(harOf(plant('sesame')))).text).toContain('sesame');
    expect((await clean(harOf(plant('9f2c41d7e05b77aa')))).text).not.toContain('41d7e05b');
    const password = 'open sesame&co';
    for (const spelling of [password, encodeURIComponent(password), base64(`x${password}`)]) {
      const { text } = await clean(harOf(plant(spelling), sent(json({ password }))));
      expect(unfolded(text, 2)).not.toContain('sesame');
    }
  });

  it.each(Object.entries(REMOVING).filter(([name]) => !/token|JW|data URL|frame|cookies|Set-Cookie/.test(name)))(
    'from a claim, once it went from %s',
    async (_, plant) => {
      const secret = `k7${randomBytes(12).toString('hex')}`;
      const { entries } = await clean(harOf(bearer(token({ ref: secret })), plant(secret)));
      expect(decode(entries[0].request.headers[0].value.slice(7)).claims.ref).toMatch(/^\[removed-\d+\]$/);
    },
  );

  it('as a number, while an error’s number stays', async () => {
    const rejection = reply(json({ code: 124, message: 'Wrong code 482913' }), 401);
    const { entries } = await clean(harOf(rejection, sent(json({ otp: 482913 }))));
    expect(entries[0].response.content.text).toBe('{"code":124,"message":"Wrong code [removed-1]"}');
    expect(entries[1].request.postData.text).toBe('{"otp":"[removed-1]"}');
  });

  it('under one number, wherever it stood', async () => {
    const { entries } = await clean(harOf(url('https://a.test/?code=a%2Fb-c-d&state=x'), sent('{"code":"a/b-c-d"}')));
    expect(entries[0].request.url).toBe('https://a.test/?code=removed-1&state=removed-2');
    expect(entries[1].request.postData.text).toBe('{"code":"[removed-1]"}');
  });
});

describe('a plain word goes', () => {
  const rejection = (message) => reply(json({ message }), 401);
  const part = (name, value) => `--x\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`;
  it.each([
    ['an object', sent(json({ password: { value: 'sesame' } }))],
    ['a typed credential', sent(json({ credentials: [{ type: 'password', value: 'sesame' }] }))],
    ['a nested field', sent('user%5Bpin%5D=sesame&a=1')],
    ['an answer', sent('security_answer=sesame&a=1')],
    ['XML', sent('<a><Password>sesame</Password></a>')],
    ['SOAP', sent('<a><wsse:Password Type="text">sesame</wsse:Password></a>')],
    ['STOMP', frame('CONNECT\nlogin:raj\npasscode:sesame\n\n\0')],
    ['JSON lines', sent('{"password":"sesame"}\n{}')],
    ['a large form', sent(`password=sesame&a=${'a'.repeat(70_000)}`)],
    ['a large upload', sent(`${part('password', 'sesame')}${part('file', 'a '.repeat(35_000))}--x--`)],
    ['a claim', bearer(token({ verification_code: 'sesame' }))],
  ])('from a message, once it was a secret in %s', async (_, entry) => {
    expect(unfolded((await clean(harOf(rejection('Not sesame'), entry))).text, 1)).not.toContain('sesame');
  });

  it.each([
    rejection('Login failed for password: sesame'),
    rejection('Cannot read {"password":"open sesame"}'),
    rejection('Cannot GET /cb?state=sesame'),
    rejection('Bad code=sesame1'),
    rejection('Bad header Authorization: Bearer sesame'),
    rejection('No route to postgres://raj:sesame/x@db/shop'),
    reply(json({ error: { password: { provided: 'sesame' } } }), 400),
    reply(json({ invitations: [{ status: 'expired', name: 'sesame', code: 'sesame' }] })),
    url('https://a.test/2fa/sesame1'),
    bearer(token({ picture: 'https://a.test/me?sig=sesame' })),
  ])('from where nothing else shows it to be secret (%#)', async (entry) => {
    expect(unfolded((await clean(harOf(entry))).text, 1)).not.toContain('sesame');
  });

  it.each([
    ['open sesame', 'password: open sesame'],
    ['WDJB-SESAME', 'wdjb-sesame'],
    ["o'sesame", 'o&#39;sesame'],
    ['ö sesame', '\\u00f6 sesame'],
  ])('when %s comes back as %s', async (password, echo) => {
    expect((await clean(harOf(sent(json({ password })), rejection(echo)))).text).not.toContain('sesame');
  });
});

describe('the evidence stays', () => {
  const TENANT = '72f988bf-86f1-41af-91ab-2d7cd011db47';
  it.each([
    ...['undefined', 'null', '', '[object Object]'].map(bearer),
    header('Access-Control-Request-Headers', 'authorization,content-type'),
    header('User-Agent', 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/141.0.7390.54'),
    replyHeader('WWW-Authenticate', 'Bearer error="invalid_token", error_description="The token expired"'),
    reply('{"error":"invalid_client","error_description":"AADSTS700027: no RS256 at 2026-03-14T09:26:53Z"}', 400),
    reply('Illegal base64url character', 401),
    reply('password: required, code=401. Send Authorization: Bearer <token>', 401),
    reply('42["[removed-1]",{"status":"unauthorized","reason":"jwt expired"}]'),
    url('https://a.test:8443/users/@me'),
    sent('grant_type=refresh_token', ''),
    replyHeader('Location', '/login?kind=error&message=JWT+signature+invalid'),
    reply('{"ok":false,"error":"token_revoked"}'),
    reply('IDX10223: SecurityTokenExpiredException', 401),
    url(`https://a.test/${TENANT}/oauth2/v2.0/getUserById/42?client_id=${TENANT}&scope=a%20b&response_type=code`),
  ])('%j', async (entry) => {
    expect((await clean(harOf(entry))).entries[0]).toMatchObject(entry);
  });

  it('when a label or other data repeats it', async () => {
    const kept = { ...url('https://api-2.test/v1/orders'), ...reply('{"message":"Invalid token"}', 401) };
    const data = { invalidToken: 'Invalid token', key: 'orders', path: '/v1/orders', host: 'api-2.test' };
    expect((await clean(harOf(kept, reply(json(data))))).entries[0]).toMatchObject(kept);
  });

  const [live, expired] = [token(), token({ iat: NOW - 900, exp: NOW - 300 })];
  it.each([
    ['a sound token', bearer(live)],
    ['an expired one', bearer(expired)],
    ['a cut signature', bearer(live.slice(0, -9))],
    ['a cut payload', bearer(live.slice(0, -60))],
    ['no signature', bearer(`${base64url(json({ alg: 'none' }))}.${live.split('.')[1]}.`)],
    ['quotes', bearer(`"${live}"`)],
    ['a whole reply', bearer(json({ access_token: live }))],
    ['a JWE', bearer(`${base64url(json({ alg: 'dir', enc: 'A128GCM' }))}..${'A'.repeat(16)}.AAAA.${'B'.repeat(21)}A`)],
    ['a cookie', header('Cookie', `a=${expired}; b=1`)],
    ['a path', url(`https://a.test/join/${expired}/now`)],
    ['a script', reply(`start("${expired}")`)],
    ['a binary frame', frame(base64(json({ token: expired })), 2)],
  ])('a scan gives the same causes for %s', async (_, entry) => {
    const har = harOf({ ...entry, response: { ...entry.response, status: 401 } });
    const { text } = await clean(har);
    const errors = async (file) =>
      (await scanInCore(file)).rows.map(({ causes }) =>
        causes.filter(({ severity }) => severity === 'error').map(({ code }) => code),
      );
    expect(await errors(har)).toHaveLength(1);
    expect(await errors(text)).toEqual(await errors(har));
    for (const each of [live, expired]) expect(text).not.toContain(each.slice(-40, -20));
  });
});

it('a scan of the copy still sees that an old token was sent after a refresh', async () => {
  const at = (seconds, entry) => ({ ...entry, startedDateTime: iso(NOW + seconds) });
  const issue = (value) => ({ ...sent('grant_type=refresh_token'), ...reply(json({ access_token: value })) });
  const har = harOf(at(0, issue('one1')), at(9, issue('two2')), at(20, { ...bearer('one1'), ...reply('', 401) }));
  const { requests } = await scanInCore((await clean(har)).text);
  expect(requests.map(({ findings }) => findings[0].code)).toEqual(['token-superseded']);
});

it('names the personal claims that stay, and masks them when asked', async () => {
  const har = harOf(bearer(token({ email: 'raj@shop.test' })), url('https://a.test/users/raj@shop.test'));
  expect((await clean(har)).stays.slice(0, 2)).toEqual([
    'Token claims: sub and email',
    '1 email in paths or error messages',
  ]);
  const { text, stays } = await clean(har, true);
  expect(unfolded(text, 1)).not.toContain('raj@');
  expect(unfolded(text, 1)).toContain('"aud":"orders"');
  expect(stays.join()).not.toContain('email');
});

it('masks a short name in paths and messages too, but not an app’s id', async () => {
  const person = token({ sub: 'u1784', name: 'Raj Patel', preferred_username: 'rajp', phone_number: '+15551234567' });
  const app = [bearer(token({ sub: 'shop', client_id: 'shop' })), url('https://a.test/?client_id=shop')];
  const har = harOf(bearer(person), url('https://a.test/rajp/u1784'), reply('Raj Patel, +15551234567', 403), ...app);
  expect((await clean(har)).text).toMatch(/rajp\/u1784[^]*Raj Patel/);
  const { text } = await clean(har, true);
  expect(text).not.toMatch(/rajp|u1784|Patel|555123/);
  expect(text).toContain('client_id=shop');
});

describe('the file', () => {
  const har = harOf(bearer(token()));
  it.each([
    ['a byte-order mark', `\ufeff${har}`],
    ['UTF-16', Buffer.from(`\ufeff${har}`, 'utf16le')],
    ['gzip', gzipSync(har)],
  ])('may have %s', async (_, content) => expect((await clean(content)).text).toBe((await clean(har)).text));

  it.each([
    [har.slice(0, -9), 'cut short'],
    [har.replace('"time"', 'time'), 'damaged at entry 1'],
    [`${har}x`, 'other text follows'],
    ['{"a":1}', 'not a HAR'],
    ['GET /', 'not a HAR'],
    ['', 'empty'],
  ])('gives no copy if it cannot be read (%#)', async (content, reason) => {
    expect(await clean(content)).toMatchObject({ text: '', problem: expect.stringContaining(reason) });
  });
});

it.each([
  ['a database’s address', reply('dial shop:marmalade@tcp(db:3306) failed', 500), 'marmalade', 'tcp(db:3306) failed'],
  ['a sentence', reply('the password is "marmalade" and has expired', 401), 'marmalade', 'and has expired'],
  [
    'a client’s id',
    url('https://a.test/?client_id=shop:Zq81xT4kLm42&tenant=urn:shop:eu1'),
    'Zq81xT4kLm42',
    'urn:shop:eu1',
  ],
  ['a claim named key', bearer(token({ key: 'Zq81xT4kLm42', code: 'DE' })), 'Zq81xT4kLm42', '"code":"DE"'],
])('takes a secret out of %s, and keeps what stands beside it', async (_, entry, secret, kept) => {
  const text = unfolded((await clean(harOf(entry))).text);
  expect(text).not.toContain(secret);
  expect(text).toContain(kept);
});
