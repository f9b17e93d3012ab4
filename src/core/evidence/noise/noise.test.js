import { describe, expect, it } from 'vitest';
import { judge } from '../../../testing/judge.js';
import { mint, newSecret, NOW } from '../../../testing/mint.js';

const secret = newSecret();
const claims = { iss: 'https://id.shop.test', aud: 'orders', sub: 'u17', iat: NOW - 300, exp: NOW + 3000 };
const token = mint(claims, secret);
const other = mint({ ...claims, sub: 'u18' }, secret);
const at = (offset) => new Date((NOW + offset) * 1000).toISOString();
const faultsOf = async (text) => {
  const { errors, warnings } = await judge(text.includes(token) ? text : `${token}\n${text}`, secret);
  return [...errors, ...warnings];
};
const reply = (status, offset, header = '') =>
  `GET /a HTTP/1.1\nAuthorization: Bearer ${token}\n\nHTTP/1.1 ${status}\nDate: ${new Date((NOW + offset) * 1000).toUTCString()}\n${header}\n`;

const KINDS = {
  'a test’s name': {
    noise: [
      '  ✓ answers jwt expired for an old token (3 ms)',
      '  √ rejects an invalid signature',
      '  ✕ answers jwt expired (3 ms)',
      'ok 3 - rejects an invalid signature',
      '=== RUN   TestAuth/token_is_expired\n--- PASS: TestAuth/token_is_expired (0.00s)',
      'tests/test_auth.py::test_401[Signature has expired] PASSED [ 50%]',
      'test auth::invalid_signature ... ok',
      'AuthTest > rejects an invalid signature() PASSED',
      '  Passed Rejects_Invalid_Audience [3 ms]',
      '[       OK ] Auth.InvalidSignature (0 ms)',
      'Invalid signature\n  answers 401 when the jwt expired\n\nFinished in 0.1 seconds\n1 example, 0 failures',
      "it('answers jwt expired', async () => {",
      'with pytest.raises(jwt.ExpiredSignatureError):',
    ],
    real: [
      '  ✓ signs in (3 ms)\n  ✕ lists orders (9 ms)\n    JsonWebTokenError: invalid signature',
      'FAILED tests/test_auth.py::test_orders - jwt.exceptions.InvalidSignatureError: Signature verification failed',
      'JsonWebTokenError: invalid signature\n    at verify (a.js:1:1)\n  3 passing',
      'orders\n  invalid signature\n1 example, 1 failure',
      'not ok 1 - JsonWebTokenError: invalid signature',
      'WARN request SKIPPED: invalid signature',
    ],
  },
  'a comment': {
    noise: [
      '// TODO: handle jwt expired',
      'TODO: handle jwt expired',
      'refresh(); // avoids "jwt expired"',
      '# retry on invalid signature',
      'leeway: 30 # or we see jwt not active',
      '/**\n * Gives invalid signature for a forged token.\n */',
      '<!-- shown on jwt expired -->',
      '-- rows with jwt expired',
      '; invalid signature is logged here',
      '    """Raises when\n    Signature has expired."""',
    ],
    real: [
      'jwt.verify(token, key); // JsonWebTokenError: invalid signature',
      'JWT.decode(token, key) # => Signature verification failed',
      '#<JWT::VerificationError: Signature verification failed>',
      'Accept: */*\nGET https://a.test/* invalid signature\nAccept: */*',
      'E, [#7] ERROR -- : Signature verification failed',
      'jwt.verify(token, key) // throws JsonWebTokenError: invalid signature',
      '// 401 {"message":"invalid signature"}',
      'route /* matched\ninvalid signature\nAccept: */*',
    ],
  },
  'a counter': {
    noise: [
      'auth_failures_total{reason="jwt expired"} 0',
      'auth_failures_total{reason="invalid signature"} 12 1700000000000',
      'jwt_invalid_signature_total 0',
      'auth.invalid_signature:0|c',
      'auth,reason=invalid_signature value=0i',
      '{"jwt expired": 0, "invalid signature": 0}',
      '{"reason":"jwt expired","count":0}',
      'stats ok=12 invalid_signature=0 token_expired=0',
      'TokenExpiredError: 0',
      `${'a_'.repeat(200)}0`,
      'jwt expired count=0',
      'jwt expired (0)',
      '| invalid signature | 0 |',
      'invalid audience      0',
      'Today: 0 invalid signature errors',
    ],
    real: [
      '{"code":0,"message":"invalid signature"}',
      '{"error":"invalid signature","total":0}',
      'ERROR invalid signature user=0',
      'WARN JsonWebTokenError: invalid signature count=0',
      '{"message":"invalid signature","value":0}',
      'invalid signature, retries: 0',
      'JWT strings must contain exactly 2 period characters. Found: 0',
      '"GET /a HTTP/1.1" 401 0',
    ],
  },
  'another service’s error': {
    noise: [
      'ERROR smtp: 535 authentication failed',
      'FATAL postgres: password authentication failed for user "shop"',
      'npm ERR! 401 Unauthorized',
      '[stripe] invalid signature',
      'MongoServerError: Authentication failed.',
      'S3 upload failed: The provided token has expired.',
      `orders  | GET /a?t=${token} 200\nbilling | JsonWebTokenError: invalid signature`,
      `service=orders token=${token}\nservice=billing error="jwt expired"\nservice=orders status=200`,
    ],
    real: [
      'We use Postgres, and the API says invalid signature',
      'ERROR redis: jwt expired',
      'Sentry issue: Signature verification failed',
      'POST /s3/upload 401',
      `web | sending ${token}\napi | JsonWebTokenError: invalid signature`,
      `web | GET /a?t=${token} 200\napi | token ${token}: invalid signature`,
    ],
  },
  'an error that is over': {
    noise: [
      `WARN jwt expired, refreshing\nINFO new token ${token}\nINFO GET /orders 200`,
      `${at(-310)} WARN jwt expired\n${at(-295)} INFO new token ${token}`,
      'GET /orders 401 invalid signature\nGET /orders 200',
      'ERROR invalid signature\nINFO retrying\nINFO status=200',
      `jwt expired\n${reply('200 OK', 0)}`,
    ],
    real: [
      'ERROR invalid signature\nGET /products 200',
      'ERROR invalid signature, will not retry\nGET /products 200',
      'ERROR invalid signature\nretrying\nERROR invalid signature\nGET /version 200',
      `web | token=${token}\napi | JsonWebTokenError: invalid signature\nweb | GET /dashboard 200`,
      'user=a GET /orders 401 invalid signature\nuser=b GET /orders 200',
      `WARN invalid signature\nDEBUG rejected token: ${token}\nGET /products 200`,
      'GET /orders 200\nGET /orders 401 invalid signature',
      `ERROR invalid signature\ntoken ${token}\nGET /health 200`,
      `ERROR invalid signature\nPOST /oauth/token 200 ${token}`,
      `token ${token}\nGET /orders 401 invalid signature\ntoken ${other}\nGET /orders 200`,
      `${at(-100)} ERROR invalid signature\n${at(-99)} DEBUG token ${token}`,
      `I get invalid signature from billing.\n${token}\nGET /orders 200`,
    ],
  },
  'a time': {
    noise: [
      `${at(-4000)} INFO server started\ntoken=${token}`,
      `${at(-9e7)} account created, token ${token}`,
      reply('200 OK', -4000),
      reply('404 Not Found', -4000, 'Age: 3900\n'),
      reply('404 Not Found', -4000, 'X-Cache: Hit from cloudfront\n'),
    ],
    real: [
      `${at(-4000)} INFO token=${token}`,
      reply('404 Not Found', -4000, 'Age: 0\nX-Cache: MISS\n'),
      reply('200 OK', 4000),
    ],
  },
};

describe.each(Object.entries(KINDS))('%s', (_, { noise, real }) => {
  const named = (texts) => texts.map((text) => [text.replace(/eyJ[\w.-]+/g, 'TOKEN'), text]);
  it.each(named(noise))('fails no token: %j', async (_, text) => expect(await faultsOf(text)).toEqual([]));
  it.each(named(real))('still counts: %j', async (_, text) => expect(await faultsOf(text)).not.toEqual([]));
});
