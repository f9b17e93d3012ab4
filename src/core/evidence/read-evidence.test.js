import fc from 'fast-check';
import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { NOW } from '../../testing/mint.js';
import { CLAIMS, withSecret } from '../../testing/rejected.js';
import { iso } from '../../testing/scan-in-core.js';
import { issued, jwks, rejected, rejectedHmac } from '../../testing/error-examples.js';
import { VERIFIERS } from '../../catalogue/all-verifiers';
import { LIMITS } from '../basics/limits';
import { matchWords } from './errors/find-matches';

const { token, key: secret } = withSecret();

it.each([
  'Forbidden (Missing CSRF token): /admin/login',
  'npm WARN No auth token for this registry',
  'The token has no expiration, as we agreed.',
  'The token has no id, so we key the cache on its hash.',
  'The sub claim is required by our style guide.',
  'Refresh token reuse detected for 0 users today',
  'GitHub says that the old deploy token has been revoked.',
  'livekit.agents: openai returned Invalid API key',
  'SAML response: issuer idp-a does not match expected issuer: idp-b',
  'The upload link exceeds maximum allowed expiration',
  'mkdir /data: permissions denied',
  'The lease is valid from 2026-01-01, time permitting.',
  'Is there a scope (aud) claim present.',
  'ErrorKind::ExpiredSignature => StatusCode::GONE,',
  "throw new Error('JwtStrategy requires a secret or key');",
  "if (error.message === 'Could not verify JWT: JWTExpired') refresh();",
])('finds none of the catalogue’s words in “%s”', (text) => {
  expect(matchWords(text, VERIFIERS).map(({ words }) => words)).toEqual([]);
});

it.each([
  'Error: the moon is in the wrong phase',
  'GET /orders 200 3712 bytes in 40 ms, worker 124, port :3705',
  'We renewed the expired certificate, and the invoice 2001 is invalid.',
  'Ticket 401 from Ann',
  '{"note":"jwt expired"}',
])('leaves the verdict alone beside “%s”', async (text) => {
  const { errors, warnings, understood } = await rejected(text, { note: 'jwt expired' });
  expect([errors, warnings, understood.refusal]).toEqual([[], [], undefined]);
});

it('puts no library’s name to the end of another sentence', async () => {
  const speaker = async (message) => (await rejectedHmac(message)).findings[1].message.split(' said')[0];
  expect(await speaker('Error: Access token is expired.')).toBe('The verifier');
  expect(await speaker('token has invalid claims: token is expired')).toBe('golang-jwt');
});

it.each([
  ['.withIssuer("https://id.shop.test")', ['issuer-mismatch@iss']],
  ['"Jwt": { "Audience": "billing" }', ['audience-mismatch@aud']],
  ["audience: ['billing', 'orders']", []],
  ['"Audience": "api://orders"', []],
  ['issuer: "https://" + domain', []],
  ['jwt.issuer = "https://%s/" % DOMAIN', []],
  ['console.log("jwt issuer:", iss, "audience:", aud)', []],
  ['println("JWT issuer: " + claims.getIssuer() + "!")', []],
  ['quarkus.oidc.token.issuer="any"', []],
  ['{"card":{"issuer":"Chase"}}', []],
  ['const targetAudience = "teens"; // no jwt', []],
  ['issuer: "${ISSUER}"', []],
  ['// audience: "billing"', []],
  ['ValidateIssuer = false, ValidIssuer = "other"', []],
])('checks a token with a bare 401 against the setting %s', async (setting, faults) => {
  const { errors, first } = await rejectedHmac(`${setting}\n401 Unauthorized`);
  expect([errors, first.certainty]).toEqual([faults, faults.length > 0 ? 'likely' : undefined]);
});

it('gives a message to the token that it stands beside', async () => {
  const text = `first: ${issued()}\nsecond: ${issued({ sub: 'u18' })}\ninvalid signature`;
  expect(await judge(text, jwks)).toMatchObject({ errors: [], warnings: ['refusal-other-token'] });
  expect((await judge(text, jwks, { choice: 1 })).errors).toEqual(['verifier-key']);
});

it('checks a log line at its time, unless told otherwise', async () => {
  const line = `${iso(NOW)} INFO token=${issued()}`;
  const later = { now: NOW + 86400 };
  expect(await judge(line, jwks, later)).toMatchObject({ errors: [], judgedAt: NOW, hasPastedTime: true });
  expect((await judge(line, jwks, { ...later, judgeAt: 'now' })).errors).toEqual(['expired@exp']);
  expect(
    (await judge(`Date: ${new Date(NOW * 1000).toUTCString()}\nFrom: Ann\n\n${issued()}`, jwks, later)).isNow,
  ).toBe(true);
});

it('leaves an error message that the user has removed unread', async () => {
  expect((await judge(`${issued()} invalid signature`, jwks, { ignores: ['refusal'] })).errors).toEqual([]);
});

it('finds an error message far from its token in a paste of 5 MB', async () => {
  const filler = 'INFO all is well with request 17\n'.repeat(LIMITS.paste / 67);
  expect((await judge(`${filler}${issued()}\n${filler}ERROR invalid signature\n`, jwks)).errors).toEqual([
    'verifier-key',
  ]);
});

it.each([
  `${token}\npassword=Hunter2Passw0rd\nMissing required claim: Hunter2Passw0rd`,
  'password=Hunter2Passw0rd\nMissing required claim: Hunter2Passw0rd',
  `${token}\n401 Unauthorized\nissuer-uri=https://idp.test/a?key=Hunter2Passw0rd`,
])('keeps the paste’s secret out of the findings (%#)', async (text) => {
  const { findings } = await judge(text, secret);
  expect(findings.map(({ code }) => code)).toContain('refusal-explained');
  expect(JSON.stringify(findings)).not.toContain('Hunter2');
});

const SLOT_VALUES = {
  now: iso(NOW),
  exp: iso(CLAIMS.exp),
  nbf: iso(CLAIMS.iat),
  iat: iso(CLAIMS.iat),
  ago: '1m2.5s',
  claim: 'sub',
  kid: 'k1',
  thumbprint: 'AB'.repeat(20),
};

/** A catalogue's wording with its slots and gaps filled. */
const filled = (says) =>
  says.replace(/<(\w+)>/g, (_, slot) => SLOT_VALUES[slot] ?? 'value').replaceAll('…', ' and so on ');

it('no jumble of messages and requests throws, or changes whether the signature is valid', async () => {
  const words = VERIFIERS.flatMap(({ messages }) => messages.flatMap(({ says }) => says.map(filled)));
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
