import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { keyPair, mint, newSecret, NOW } from '../../testing/mint.js';
import { iso } from '../../testing/scan-in-core.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { LIMITS } from '../basics/limits';
import { typeById } from '../../catalogue/all-types';
import { VERIFIERS } from '../../catalogue/all-verifiers';
import { lookUp } from '../diagnosis/look-up';
import { readRejections } from '../evidence/errors/read-rejections';

const rsa = keyPair('rsa');
const jwk = { ...rsa.publicJwk, kid: 'k1', use: 'sig' };
const set = JSON.stringify({ keys: [jwk] });
const CLAIMS = { iss: 'https://id.shop.test/', aud: 'orders', sub: 'u17', iat: NOW - 30, exp: NOW + 570 };
const issued = (change, header) =>
  mint({ ...CLAIMS, ...change }, rsa.privateKey, { alg: 'RS256', kid: 'k1', ...header });
const refused = (message, change, key = set) => judge(`${issued(change)}\n\n${message}`, key);
const dotNet = (seconds, locale) =>
  new Date(seconds * 1000).toLocaleString(locale, { timeZone: 'UTC' }).replace(',', '');

const SAMPLES = {
  now: iso(NOW),
  exp: iso(CLAIMS.exp),
  nbf: iso(CLAIMS.iat),
  iat: iso(CLAIMS.iat),
  ago: '1m2.5s',
  claim: 'sub',
  kid: 'k1',
  thumbprint: 'AB'.repeat(20),
};
const spoken = (says) => says.replace(/<(\w+)>/g, (_, slot) => SAMPLES[slot] ?? 'value').replaceAll('…', ' and so on ');

describe.each(VERIFIERS)('$name', ({ types, messages }) => {
  const type = typeById(types?.[0] ?? 'generic');
  const texts = messages.flatMap((message) =>
    [...message.says.map(spoken), ...(message.codes ?? []).map((code) => `errorCode: ${code}`)].map((text) => [
      text,
      message,
    ]),
  );

  it('is recognised by each of its messages', () => {
    const plain = texts.filter(([, { beside }]) => !beside);
    expect(
      plain.filter(([text, { about }]) => readRejections(text, type)[0]?.message.about !== about).map(([text]) => text),
    ).toEqual([]);
  });

  it('never lets a verdict say “No problem found”, and explains a message that comes alone', async () => {
    const { token, key } = type.id === 'generic' ? { token: issued(), key: set } : soundToken(type.id);
    for (const [text] of texts.filter(([, { beside }]) => !beside)) {
      expect((await judge(`${token}\n${text}`, key)).verdict.sentence, text).not.toMatch(/^No /);
      expect(await judge(text), text).toMatchObject({ errors: [], notes: ['refusal-explained'] });
    }
  });
});

it.each([
  ['jwt issuer invalid. expected: https://id.shop.test', {}, 'issuer-mismatch@iss', /slash/],
  ['jwt issuer invalid. expected: https://ID.shop.test/', {}, 'issuer-mismatch@iss', /letter case/],
  [
    'Invalid issuer. Expected ["https://id.shop.test/"], received http://id.shop.test/',
    { iss: 'http://id.shop.test/' },
    'issuer-mismatch@iss',
    /proxy/,
  ],
  ['jwt issuer invalid. expected: https://id.staging.shop.test/', {}, 'issuer-mismatch@iss', /environments/],
  [
    'JWT iss claim has value http://localhost:8080/realms/a, must be http://keycloak:8080/realms/a',
    { iss: 'http://localhost:8080/realms/a' },
    'issuer-mismatch@iss',
    /two names/,
  ],
  ['jwt audience invalid. expected: billing or stock', {}, 'audience-mismatch@aud', /"billing" or "stock"/],
  ['jwt audience invalid. expected: api', { nonce: 'n', at_hash: 'h' }, 'audience-mismatch@aud', /ID token/],
  [
    "IDX10214: Audience validation failed. Audiences: 'orders'. Did not match: validationParameters.ValidAudience: 'null' or validationParameters.ValidAudiences: 'api://orders'.",
    {},
    'audience-mismatch@aud',
    /scheme/,
  ],
  [
    "IDX10214: Audiences: '[PII of type 'System.String' is hidden.]'. Did not match: validationParameters.ValidAudience: '[PII is hidden]'",
    {},
    'audience-mismatch@aud',
    /Expected audience/,
  ],
  [
    'WWW-Authenticate: Bearer error="invalid_token", error_description="The audience \'orders\' is invalid"',
    {},
    'audience-mismatch@aud',
    /does not accept/,
  ],
  [
    '{"message":"has incorrect \\"aud\\" (audience) claim. Expected \\"shop\\" but got \\"orders\\"."}',
    {},
    'audience-mismatch@aud',
    /"shop"/,
  ],
  ['JWTClaimValidationFailed: unexpected "aud" claim value', { aud: undefined }, 'audience-mismatch@aud', /no aud/],
  ['InvalidAudienceError: Invalid audience', {}, 'verifier-setup', /audience=/],
  [
    '  jwt.decode(token, key, audience="Orders")\nInvalidAudienceError: Invalid audience',
    {},
    'audience-mismatch@aud',
    /letter case/,
  ],
  [
    'token signature is invalid: key is of invalid type: RSA verify expects *rsa.PublicKey',
    {},
    'verifier-setup',
    /ParseRSAPublicKeyFromPEM/,
  ],
  ['Error: secretOrPublicKey must be an asymmetric key when using RS256', {}, 'verifier-setup', /line breaks/],
  ['https://shop.test/login?kind=error&message=JWT+signature+invalid', {}, 'verifier-key', /another key/],
  ['> the signature\n> is invalid', {}, 'verifier-key', /another key/],
  ["Unable to find a signing key that matches 'k1'", {}, 'verifier-key', /another key/],
  ['JsonWebTokenError: invalid algorithm', {}, 'alg-not-allowed@alg', /algorithms/],
  ['Token is missing the "jti" claim', {}, 'claim-missing@jti', /requires/],
  ['InvalidSubjectError: Subject must be a string', { sub: 17 }, 'claim-type@sub', /"17"/],
  ['ImmatureSignatureError: The token is not yet valid (iat)', {}, 'issued-in-future@iat', /leeway/],
  ['IDX10225: Lifetime validation failed.', { exp: undefined }, 'claim-missing@exp', /exp/],
  [
    `JWT expired 1 milliseconds ago at ${iso(CLAIMS.exp)}. Current time: ${iso(NOW + 3600)}.`,
    {},
    'expired@exp',
    /1 hour ahead/,
  ],
  [
    `JWT early by 1 milliseconds before ${iso(NOW - 30)}. Current time: ${iso(NOW - 50)}.`,
    { nbf: NOW - 30 },
    'not-yet-valid@nbf',
    /20 seconds behind/,
  ],
  ['token is expired by 1h0m2.5s', {}, 'expired@exp', /1 hour 9 minutes ahead/],
  [
    `HTTP/1.1 401 Unauthorized\r\nDate: ${new Date((NOW + 900) * 1000).toUTCString()}\r\n\r\nJwt is expired`,
    {},
    'expired@exp',
    /15 minutes ahead/,
  ],
])('%s', async (message, change, error, words) => {
  const { errors, first } = await refused(message, change);
  expect(errors).toEqual([error]);
  expect(`${first.message} ${first.remedy}`).toMatch(words);
});

it.each(['en-US', 'en-GB', 'de-DE'])('settles a .NET date in %s by the token’s own exp', async (locale) => {
  const exp = Date.UTC(2026, 8, 5, 15, 15, 30) / 1000;
  const message = `IDX10223: Lifetime validation failed. ValidTo (UTC): '${dotNet(exp, locale)}', Current time (UTC): '${dotNet(exp + 400, locale)}'.`;
  expect((await refused(message, { iat: exp - 600, exp })).judgedAt).toBe(exp + 400);
});

it.each([
  `The Token has expired on ${iso(NOW - 86400)}.`,
  "Unable to find a signing key that matches 'k0'",
  "The audience 'billing' is invalid",
  'jwt audience invalid. expected: orders',
  'Token is missing the "sub" claim',
])('says that “%s” is about another token', async (message) => {
  expect(await refused(message)).toMatchObject({ errors: [], warnings: ['refusal-other-token'] });
});

it.each([
  ['invalid signature', '', /Enter the secret or key/],
  [`HTTP/1.1 401\nDate: ${new Date(NOW * 1000).toUTCString()}\n\njwt expired`, set, /older token/],
  ['jwt malformed', set, /undefined/],
  ['HTTP/2 401', set, /log line/],
])('says what to paste next after “%s”', async (message, key, next) => {
  const { errors, first } = await refused(message, {}, key);
  expect([errors, first.code]).toEqual([[], 'refusal-unexplained']);
  expect([first.remedy, first.details.join()]).toEqual([
    expect.stringMatching(next),
    expect.stringContaining('its times'),
  ]);
});

it('lets the finding that agrees lead, and takes the verifier’s word for a warning', async () => {
  const secret = 'short';
  const token = mint({ sub: 17, exp: NOW - 5 }, secret);
  expect((await judge(`${token} jwt expired`, secret)).findings.slice(0, 2)).toMatchObject([
    { code: 'expired' },
    { code: 'refusal-explained' },
  ]);
  expect((await judge(`${token} Provided key is too short`, secret)).first).toMatchObject({
    code: 'secret-too-short',
    severity: 'error',
  });
});

it('blames a key without use only when the message and the set point at it', async () => {
  const unmarked = JSON.stringify({ keys: [{ ...jwk, use: undefined }] });
  const message = 'The JWKS endpoint did not contain any signing keys';
  expect((await refused(message, {}, unmarked)).first.remedy).toContain('"use": "sig"');
  expect((await refused(message)).first.remedy).toContain('jwks_uri');
});

it('lists what to check at Zoom, unless the token has a fault of its own', async () => {
  const reply = "{ errorCode: 3712, errorMessage: 'Signature is invalid.' }";
  const check = ({ token, key }) => judge(`${token}\n${reply}`, key);
  expect((await check(soundToken('zoom-meeting'))).first.steps[0]).toContain('Meeting SDK feature');
  expect((await check(soundToken('zoom-meeting', { tokenExp: NOW + 9 }))).errors).toEqual([
    'lifetime-too-short@tokenExp',
  ]);
});

it('names “Bearer ” left on, for a message that it gives', async () => {
  const pasted = (message) => judge(`Bearer ${issued()}\n${message}`, set);
  expect((await pasted('JWSInvalid: JWS Protected Header is invalid')).errors).toEqual(['request-scheme']);
  expect((await pasted('Not enough segments')).errors).toEqual([]);
});

it('gives a message to the token that it stands beside', async () => {
  const text = `works: ${issued()}\nfails: ${issued({ sub: 'u18' })}\ninvalid signature`;
  expect(await judge(text, set)).toMatchObject({ errors: [], warnings: ['refusal-other-token'] });
  expect((await judge(text, set, { choice: 1 })).errors).toEqual(['verifier-key']);
});

it('holds the token against what is typed, and fills that from a refusal', async () => {
  expect((await judge(issued(), set, { expectedAudience: 'billing', expectedIssuer: CLAIMS.iss })).errors).toEqual([
    'audience-mismatch@aud',
  ]);
  expect((await judge(issued({ aud: ['a', 'b'] }), set, { expectedAudience: 'b' })).findings).toEqual([]);
  expect((await refused('jwt audience invalid. expected: api')).expected).toEqual({ issuer: '', audience: 'api' });
});

it('judges a log line at its time, unless told otherwise', async () => {
  const line = `${iso(NOW)} INFO token=${issued()}`;
  const later = { now: NOW + 86400 };
  expect(await judge(line, set, later)).toMatchObject({ errors: [], judgedAt: NOW, hasPastedTime: true });
  expect((await judge(line, set, { ...later, judgeAt: 'now' })).errors).toEqual(['expired@exp']);
  expect((await judge(`Date: ${new Date(NOW * 1000).toUTCString()}\nFrom: Ann\n\n${issued()}`, set, later)).isNow).toBe(
    true,
  );
});

it.each([
  'Error: the moon is in the wrong phase',
  'GET /orders 200 3712 bytes in 40 ms, worker 124, port :3705',
  'We renewed the expired certificate, and the invoice 2001 is invalid.',
  'Ticket 401 from Ann',
  '{"note":"jwt expired"}',
])('leaves the verdict alone beside “%s”', async (text) => {
  const { errors, warnings, understood } = await refused(text, { note: 'jwt expired' });
  expect([errors, warnings, understood.refusal]).toEqual([[], [], undefined]);
});

it('leaves a refusal that the user has removed unread', async () => {
  expect((await judge(`${issued()} invalid signature`, set, { ignores: ['refusal'] })).errors).toEqual([]);
});

it('finds a refusal far from its token in a paste of 5 MB', async () => {
  const filler = 'INFO all is well with request 17\n'.repeat(LIMITS.paste / 67);
  expect((await judge(`${filler}${issued()}\n${filler}ERROR invalid signature\n`, set)).errors).toEqual([
    'verifier-key',
  ]);
});

it.each([
  ['38', ['Webex Connect']],
  ['3712', ['Zoom Meeting SDK']],
  ['IDX10214', ['Microsoft.IdentityModel']],
  ['{"errorCode":3712,"errorMessage":"Signature is invalid."}', ['Zoom Meeting SDK']],
  ['Signature has expired', ['Zoom Meeting SDK', 'PyJWT', 'ruby-jwt']],
  ['371', []],
  ['', []],
])('looks up %j', (query, names) => {
  expect(lookUp(query).map(({ verifier }) => verifier.name)).toEqual(names);
});

it('no jumble of messages and requests throws, or changes whether the signature is valid', async () => {
  const secret = newSecret();
  const token = mint(CLAIMS, secret);
  const words = VERIFIERS.flatMap(({ messages }) => messages.flatMap(({ says }) => says.map(spoken)));
  const ofRequests = [
    'curl ',
    '-H ',
    '-d ',
    "'",
    '"',
    '\\\n',
    '^',
    '`',
    '$',
    '%',
    'POST /token HTTP/1.1\n',
    'HTTP/1.1 400\nDate: ',
    'fetch(',
    'grant_type=',
    '&client_assertion=',
    'constructor=',
    'Authorization: Bearer ',
    '{',
    '}',
    '\n',
  ];
  const piece = fc.oneof(
    fc.tuple(fc.constantFrom(...words), fc.nat(200)).map(([text, length]) => text.slice(0, length)),
    fc.constantFrom(...ofRequests),
    fc.constantFrom(...ofRequests),
    fc.string({ unit: 'binary' }),
  );
  const jumble = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''));
  await fc.assert(
    fc.asyncProperty(jumble, jumble, async (before, after) => {
      expect((await judge(`${before} ${token}" ${after}`, secret)).signature).toBe('valid');
      expect((await judge(`x${before}${after}`)).verdict.sentence).not.toMatch(/^No problem/);
    }),
    { numRuns: 500 },
  );
});
