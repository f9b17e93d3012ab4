import { describe, expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { base64url, keyPair, mint, newSecret, NOW } from '../../testing/mint.js';
import { summariesOf } from './describe-error';
import { rankCauses } from './rank-causes';

const secret = newSecret();
const token = (claims, key = secret) => mint({ sub: 'u17', iat: NOW - 300, exp: NOW + 3000, ...claims }, key);
const rsa = keyPair('rsa');
const statusOf = ({ causes }, id) => causes.find((cause) => cause.id === id)?.status;

describe('the ranker', () => {
  const cause = (id, status, more) => ({ id, status, frequency: 'common', cause: {}, explains: {}, ...more });
  const ranked = [
    cause('proven', 'proven'),
    cause('likely-common', 'likely'),
    cause('likely-rare', 'likely', { frequency: 'rare' }),
    cause('symptom', 'proven', { isSymptom: true }),
    cause('merely-wrong', 'proven', { explains: undefined }),
    cause('open-for-this-service', 'open', { frequency: 'rare', cause: { types: ['acme'] } }),
    cause('open-a', 'open'),
    cause('open-b', 'open'),
    cause('ruled-out', 'ruled-out'),
  ];

  it('gives one order, whatever the order of its input', () => {
    for (const input of [ranked, ranked.toReversed(), [...ranked.slice(4), ...ranked.slice(0, 4)]])
      expect(rankCauses(input).map(({ id }) => id)).toEqual(ranked.map(({ id }) => id));
  });

  it('keeps the best result of a cause that was tested twice', () => {
    expect(rankCauses([cause('a', 'open'), cause('a', 'likely')])).toMatchObject([{ status: 'likely' }]);
  });
});

it('a proven cause leads its symptom, with an error message or without', async () => {
  for (const error of ['', '\n401 Unauthorized', '\njwt issuer invalid. expected: https://id.shop.test'])
    expect((await judge(token({ iss: null }, '') + error, secret)).errors).toEqual(['secret-unset', 'claim-type@iss']);
});

it('names both of two mistakes', async () => {
  const code =
    "fetch(url, { headers: { Authorization: 'Bearer' + token } });\napp.UseAuthorization();\napp.UseAuthentication();";
  expect((await judge(`${token()}\n${code}\nHTTP/1.1 401 Unauthorized`)).errors.sort()).toEqual([
    'request-scheme',
    'verifier-setup',
  ]);
});

it('does not blame a missing kid for a message that may be about alg', async () => {
  const text = `${mint({ sub: 'u17', exp: NOW + 60 }, rsa.privateKey, { alg: 'RS256' })}\nSigned JWT rejected: Another algorithm expected, or no matching key(s) found`;
  const report = await judge(text, JSON.stringify({ keys: [rsa.publicJwk] }));
  expect(report.errors).toEqual(['alg-not-allowed@alg']);
  expect(report.first.certainty).toBe('likely');
});

it('does not blame the key for an encrypted token', async () => {
  const jwe = [
    JSON.stringify({ alg: 'RSA-OAEP-256', enc: 'A256GCM' }),
    ...[256, 12, 300, 16].map((size) => Buffer.alloc(size, 7)),
  ]
    .map(base64url)
    .join('.');
  const report = await judge(
    `id_token: ${jwe}\nJWSInvalid: Invalid Compact JWS`,
    JSON.stringify({ keys: [{ ...rsa.publicJwk, kid: 'a' }] }),
  );
  expect(report.first).toMatchObject({ code: 'token-encrypted', severity: 'error' });
});

it('rules out only what was tested', async () => {
  const sent = (scheme, key) =>
    judge(`GET /a HTTP/1.1\nAuthorization: ${scheme} ${token()}\n\nHTTP/1.1 401 Unauthorized`, key);
  const [bearer, other] = [await sent('Bearer', secret), await sent('Token')];
  for (const id of ['authorization-header-malformed', 'signature-wrong']) {
    expect(statusOf(bearer, id)).toBe('ruled-out');
    expect(statusOf(other, id)).toBeUndefined();
  }
  expect(statusOf(other, 'scheme-not-read')).toBe('open');
});

it('has no list of what is ruled out when nothing was tested', async () => {
  const { first } = await judge(
    `${mint({ exp: NOW + 60 }, rsa.privateKey, { alg: 'RS256' })}\nAnother algorithm expected, or no matching key(s) found`,
  );
  expect(first.details).toBeUndefined();
  expect(summariesOf([], 'ruled-out')).toBeUndefined();
});

it.each(
  Object.entries({
    'an exp that is no time': [`${token({ exp: 'yesterday' })}\n401 Unauthorized`, {}, 'times-wrong'],
    'an audience that the verifier rejects': [
      `${token({ aud: 'web' })}\njwt audience invalid. expected: orders`,
      { expectedAudience: 'web' },
      'audience-unexpected',
    ],
    'a signature that does not match': [`${token({}, newSecret())}\ninvalid signature`, {}, 'token-damaged'],
  }),
)('does not rule out what may be the fault: %s', async (_, [text, more, id]) => {
  expect(statusOf(await judge(text, secret, more), id)).toBeUndefined();
});

it('does not blame the scheme for a signature that was checked', async () => {
  const { causes } = await judge(`Authorization: Basic ${token()}\ninvalid signature`, secret);
  expect(causes[0].id).toBe('verifier-has-another-key');
});

it('keeps a second error message that the cause does not explain', async () => {
  const { errors, findings } = await judge(
    `${token({ exp: NOW - 5 })}\njwt expired\nJsonWebTokenError: invalid signature`,
  );
  expect(errors).toEqual(['expired@exp']);
  expect(findings.map(({ message }) => message).join()).toMatch(
    /invalid signature.*does not explain this second error/,
  );
});

it('ends an unsigned token at its last dot', async () => {
  const unsigned = `${base64url('{"alg":"none"}')}.${base64url(JSON.stringify({ sub: 'a', exp: NOW + 60 }))}.`;
  expect((await judge(`${unsigned}\nHTTP/1.1 401 Unauthorized`)).errors).toEqual(['alg-none@alg']);
});
