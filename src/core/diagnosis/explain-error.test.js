import { describe, expect, it } from 'vitest';
import { VERIFIERS } from '../../catalogue/all-verifiers';
import { issued, jwks, rejected, rejectedHmac } from '../../testing/error-examples.js';
import { judge } from '../../testing/judge.js';
import { base64url, mint, NOW } from '../../testing/mint.js';
import { beside, CLAIMS, withSecret } from '../../testing/rejected.js';
import { iso } from '../../testing/scan-in-core.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { whatNext } from '../inspect/what-next';
import { write } from '../vocabulary/phrase';
import { lookUp } from './look-up';

const { token, key: secret } = withSecret();

const openCauses = ({ causes }) =>
  causes.filter(({ status }) => status === 'open').map(({ summary }) => write(summary));

describe('an error message that gives no reason', () => {
  it.each([
    ['401 Unauthorized', {}, /drops the Authorization header/],
    ['HTTP/1.1 403 Forbidden', {}, /scope or role/],
    ['401 Unauthorized', { exp: NOW + 570.25 }, /fraction/],
    ['401 Unauthorized', { iat: NOW + 5 }, /^iat is /],
  ])('%s with %j lists what to check, and names no cause', async (message, change, likeliest) => {
    const report = await rejectedHmac(message, change);
    expect([report.errors, report.warnings]).toEqual([[], expect.arrayContaining(['refusal-unexplained'])]);
    expect(openCauses(report)[0]).toMatch(likeliest);
  });

  it('leaves out an audience that was entered and met', async () => {
    const report = await judge(`${token}\n401 Unauthorized`, secret, { expectedAudience: 'orders' });
    expect(openCauses(report).join()).toMatch(/a different issuer/);
    expect(report.first.details.join()).toMatch(/audience/);
    const both = await judge(`${token}\n401 Unauthorized`, secret, {
      expectedAudience: 'orders',
      expectedIssuer: CLAIMS.iss,
    });
    expect(openCauses(both).join()).not.toMatch(/a different issuer|audience/);
  });

  it.each([
    ['docusign', {}, '400 Bad Request', /consent/],
    ['zoom-access', {}, '{"code":124,"message":"Invalid access token."}', /newer token/],
    ['zoom-meeting', {}, 'error code: 1', /Meeting SDK feature/],
  ])('lists the usual causes of %s with %j', async (typeId, change, message, likeliest) => {
    expect(openCauses(await beside(soundToken(typeId, change), message))[0]).toMatch(likeliest);
  });
});

it('blames a crash on the token’s own fault, where it has one', async () => {
  const crash = 'java.lang.ClassCastException: String\n\tat com.auth0.jwt.JWTVerifier.verify(JWTVerifier.java:9)';
  expect((await rejectedHmac(crash, { exp: String(NOW + 570) })).errors).toEqual(['claim-type@exp']);
  expect((await rejectedHmac(crash.replace(/^/gm, 'W/System.err: '))).errors).toEqual(['verifier-setup']);
  expect((await rejectedHmac(crash)).first).toMatchObject({ code: 'verifier-setup', certainty: 'likely' });
});

it('shows the scopes that the token has', async () => {
  const { errors, first } = await rejectedHmac('WWW-Authenticate: Bearer error="insufficient_scope"', { scp: 'read' });
  expect([errors, first.message]).toEqual([['scope-missing@scp'], expect.stringContaining('scp is "read"')]);
});

it('names a scheme that the verifier does not read', async () => {
  const sent = (scheme) => judge(`Authorization: ${scheme} ${token}\n\nError: No auth token`, secret);
  expect((await sent('JWT')).errors).toEqual(['request-scheme']);
  expect((await sent('Bearer')).errors).toEqual(['request-no-token']);
});

describe('a good token that is known to be rejected', () => {
  const [okta, apple] = ['https://shop.okta.com', 'https://web.push.apple.com'];
  const badJwt = '403 {"reason":"BadJwtToken"}';

  it.each([
    [{ iss: okta, aud: okta }, 'No matching JWK', ['token-not-for-api']],
    [{ iss: `${okta}/oauth2/default`, aud: 'api://default' }, 'No matching JWK', ['kid-missing@kid']],
    [{ iss: okta, aud: '0oa1client' }, 'No matching JWK', ['kid-missing@kid']],
    [{ aud: apple, sub: 'mailto:ops@localhost' }, badJwt, ['claim-value@sub']],
    [{ aud: apple, sub: 'mailto:ops@relay.local' }, badJwt, ['claim-value@sub']],
    [{ aud: apple, sub: 'ops@shop.com' }, badJwt, ['claim-value@sub']],
    [{ aud: apple, sub: 'mailto:ops@local-shop.co.uk' }, badJwt, []],
    [{ aud: apple, sub: 'https://shop.com/contact' }, badJwt, []],
    [{}, 'Zoom says: Invalid access token.', ['issuer-mismatch@iss']],
    [{}, 'We build a Zoom competitor. Our own API says: Invalid access token', []],
    [{}, 'The shop says: Invalid access token.', []],
  ])('with %j and “%s”', async (change, message, errors) => {
    expect((await rejectedHmac(message, change)).errors).toEqual(errors);
  });

  it('may have been passed on inside its JSON', async () => {
    expect(openCauses(await judge(`{"token":"${token}"}\ninvalid token`))[0]).toMatch(/whole JSON reply/);
  });
});

it('says so when it makes nothing of the words beside a token', async () => {
  expect(whatNext(await rejectedHmac('An unknown error occurred'))).toMatch(
    /^The text beside the token is not an error message/,
  );
  expect(whatNext(await judge(`Bearer ${token}`, secret))).toMatch(/^Paste the verifier’s error/);
});

it.each([
  ['Only refresh tokens are allowed', { type: 'refresh' }, { type: 'access' }],
  ['Bearer error="insufficient_scope", scope="read"', { scope: 'read write' }, { scope: 'write' }],
  ['JWT claim does not contain x-hasura-role', { hasura: { 'x-hasura-role': 'a' } }, { hasura: {} }],
])('takes “%s” for another token’s when this one has what it asks for', async (message, has, lacks) => {
  expect(await rejectedHmac(message, has)).toMatchObject({ errors: [], warnings: ['refusal-other-token'] });
  expect((await rejectedHmac(message, lacks)).errors).toHaveLength(1);
});

it('puts a certain cause before a probable one', async () => {
  const log = 'Authentication credentials were not provided.\njwt audience invalid. expected: web';
  expect((await rejectedHmac(log)).errors).toEqual(['audience-mismatch@aud', 'request-no-token']);
});

it('asks for the key when the signature is rejected, and says what usually differs', async () => {
  const google = soundToken('google-service-account');
  const report = await judge(`${google.token}\nInvalid JWT Signature.`);
  expect(report.verdict.sentence).toMatch(/rejected for its signature\. Enter the key/);
  expect(openCauses(report).length).toBeGreaterThan(1);
  expect(
    openCauses(await judge(`${token}\ninvalid signature`))
      .slice(0, 2)
      .join(),
  ).toMatch(/secret of another environment/);
});

it.each([
  ['InvalidAudienceError: Invalid audience', 'verifier-setup'],
  ['Access token validation failure. Invalid audience.', 'audience-mismatch@aud'],
  ['Error: the gateway found an invalid audience in it', 'audience-mismatch@aud'],
  ["algorithms: ['RS256']\nsecret or public key must be provided", 'alg-not-allowed@alg'],
  ['secret or public key must be provided', 'verifier-setup'],
  ["algorithms: ['RS256', 'HS256']\nsecret or public key must be provided", 'verifier-setup'],
])('tells who is at fault in “%s”', async (message, error) => {
  expect((await rejectedHmac(message)).errors).toEqual([error]);
});

it('blames an opaque token for a rejected signature', async () => {
  const opaque = `${base64url(JSON.stringify({ alg: 'dir', enc: 'A256GCM', iss: 'https://shop.auth0.com/' }))}..${'A'.repeat(16)}.${'B'.repeat(80)}.${'A'.repeat(22)}`;
  expect((await judge(`${opaque}\ninvalid signature`)).errors).toEqual(['token-not-for-api']);
});

it('says that a token lasted only seconds', async () => {
  expect((await rejectedHmac('jwt expired', { exp: NOW - 25 })).first.message).toContain('lasted only 5 seconds');
  expect((await rejectedHmac('jwt expired', { iat: NOW - 600, exp: NOW - 25 })).first.message).not.toContain('lasted');
});

it.each([
  ['assertion : -----BEGIN PRIVATE KEY-----\nAAAA\n{"error":"invalid_grant"}', /^This is a key/],
  [`Authorization: Ghost ${'a1'.repeat(12)}:${'b2'.repeat(32)}\n403`, /API key/],
])('names what was sent in place of a token (%#)', async (text, words) => {
  expect((await judge(text)).first).toMatchObject({ code: 'token-not-jwt', message: expect.stringMatching(words) });
});

it('does not blame a short secret when the verifier has no key at all', async () => {
  const short = { token: mint(CLAIMS, 'tooshort'), key: 'tooshort' };
  const { errors, warnings } = await beside(short, 'secret or public key must be provided');
  expect([errors, warnings]).toEqual([['verifier-setup'], ['secret-too-short']]);
});

it.each([
  `The Token has expired on ${iso(NOW - 86400)}.`,
  "Unable to find a signing key that matches 'k0'",
  "The audience 'billing' is invalid",
  'jwt audience invalid. expected: orders',
  'Token is missing the "sub" claim',
])('says that “%s” is about another token', async (message) => {
  expect(await rejected(message)).toMatchObject({ errors: [], warnings: ['refusal-other-token'] });
});

it.each([
  ['invalid signature', '', /Give the secret or key/, /damaged/],
  [`HTTP/1.1 401\nDate: ${new Date(NOW * 1000).toUTCString()}\n\njwt expired`, jwks, /older token/, /expired/],
  ['jwt malformed', jwks, /undefined/, /damaged/],
  ['HTTP/2 401', jwks, /Did it ever work/, /expired/],
])('says what to paste next after “%s”', async (message, key, next, ruledOut) => {
  const { errors, first } = await rejected(message, {}, key);
  expect([errors, first.code]).toEqual([[], 'refusal-unexplained']);
  expect([first.remedy, first.details.join()]).toEqual([expect.stringMatching(next), expect.stringMatching(ruledOut)]);
});

it('lets the finding that agrees lead, and takes the verifier’s word for a warning', async () => {
  const secret = 'short';
  const token = mint({ sub: 17, exp: NOW - 5 }, secret);
  expect(await judge(`${token} jwt expired`, secret)).toMatchObject({
    errors: ['expired@exp', 'claim-type@sub'],
    notes: expect.arrayContaining(['refusal-explained']),
  });
  expect((await judge(`${token} Provided key is too short`, secret)).first).toMatchObject({
    code: 'secret-too-short',
    severity: 'error',
  });
});

it('checks the token against what is typed, and fills that from an error message', async () => {
  expect((await judge(issued(), jwks, { expectedAudience: 'billing', expectedIssuer: CLAIMS.iss })).errors).toEqual([
    'audience-mismatch@aud',
  ]);
  expect((await judge(issued({ aud: ['a', 'b'] }), jwks, { expectedAudience: 'b' })).findings).toEqual([]);
  expect((await rejected('jwt audience invalid. expected: api')).expected).toEqual({ issuer: '', audience: 'api' });
});

it.each([
  ['38', ['Webex Connect']],
  ['3712', ['Zoom Meeting SDK']],
  ['IDX10214', ['Microsoft.IdentityModel']],
  ['{"errorCode":3712,"errorMessage":"Signature is invalid."}', ['Zoom Meeting SDK']],
  ['Signature has expired', ['Zoom Meeting SDK', 'PyJWT', 'ruby-jwt']],
  ...['#3712', 'error 3712', 'code: 3712', 'Error code #3712.', '"errorCode": 3712'].map((query) => [
    query,
    ['Zoom Meeting SDK'],
  ]),
  ['10214', ['Microsoft.IdentityModel']],
  ['Failed with: Signature has expired', ['PyJWT', 'ruby-jwt']],
  ['#371', []],
  ['room 3712', []],
  ['371', []],
  ['', []],
])('looks up %j', (query, names) => {
  expect(lookUp(query, VERIFIERS).map(({ verifier }) => verifier.name)).toEqual(names);
});
