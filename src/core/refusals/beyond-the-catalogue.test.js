import { describe, expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { base64url, keyPair, mint, newSecret, NOW } from '../../testing/mint.js';
import { beside } from '../../testing/rejected.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { whatNext } from '../inspect/what-next';

const secret = newSecret();
const CLAIMS = { iss: 'https://id.shop.test/', aud: 'orders', sub: 'u17', iat: NOW - 30, exp: NOW + 570 };
const token = mint(CLAIMS, secret);
const refused = (message, change) => beside({ token: mint({ ...CLAIMS, ...change }, secret), key: secret }, message);

describe('a refusal that gives no reason', () => {
  it.each([
    ['401 Unauthorized', {}, /^The token arrives/],
    ['HTTP/1.1 403 Forbidden', {}, /scope or role/],
    ['401 Unauthorized', { exp: NOW + 570.25 }, /fraction/],
    ['401 Unauthorized', { iat: NOW + 5 }, /dated in the future/],
  ])('%s with %j lists what to check, and names no cause', async (message, change, likeliest) => {
    const { errors, findings } = await refused(message, change);
    expect(errors).toEqual([]);
    expect(findings.find(({ code }) => code === 'refusal-unexplained').steps[0]).toMatch(likeliest);
  });

  it('leaves out an audience that was entered and met', async () => {
    const { first } = await judge(`${token}\n401 Unauthorized`, secret, { expectedAudience: 'orders' });
    expect(first.steps.join()).toMatch(/this token’s issuer,/);
    expect(first.details).toContain('the expected audience');
  });

  it.each([
    ['docusign', {}, '400 Bad Request', /consent/],
    ['zoom-access', {}, '{"code":124,"message":"Invalid access token."}', /newer token/],
    ['zoom-meeting', {}, 'error code: 1', /Meeting SDK feature/],
  ])('lists the usual causes of %s with %j', async (typeId, change, message, likeliest) => {
    expect((await beside(soundToken(typeId, change), message)).first.steps[0]).toMatch(likeliest);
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
  ])('is held against the setting %s', async (setting, faults) => {
    const { errors, first } = await refused(`${setting}\n401 Unauthorized`);
    expect([errors, first.certainty]).toEqual([faults, faults.length > 0 ? 'likely' : undefined]);
  });
});

it('blames a crash on the token’s own fault, where it has one', async () => {
  const crash = 'java.lang.ClassCastException: String\n\tat com.auth0.jwt.JWTVerifier.verify(JWTVerifier.java:9)';
  expect((await refused(crash, { exp: String(NOW + 570) })).errors).toEqual(['claim-type@exp']);
  expect((await refused(crash.replace(/^/gm, 'W/System.err: '))).errors).toEqual(['verifier-setup']);
  expect((await refused(crash)).first).toMatchObject({ code: 'verifier-setup', certainty: 'likely' });
});

it('shows the scopes that the token has', async () => {
  const { errors, first } = await refused('WWW-Authenticate: Bearer error="insufficient_scope"', { scp: 'read' });
  expect([errors, first.message]).toEqual([['scope-missing@scp'], expect.stringContaining('scp is "read"')]);
});

it('names a scheme that the verifier does not read', async () => {
  const sent = (scheme) => judge(`Authorization: ${scheme} ${token}\n\nError: No auth token`, secret);
  expect((await sent('JWT')).errors).toEqual(['request-scheme']);
  expect((await sent('Bearer')).errors).toEqual(['request-no-token']);
});

it('does not blame the key for a code that Zoom refuses', async () => {
  const reply = '{"reason":"Invalid authorization code","error":"invalid_grant"}';
  expect((await beside(soundToken('zoom-byok'), reply)).errors).toEqual(['request-parameter@code']);
});

it('tells the holder of a Graph token to ask for their own API’s scope', async () => {
  const claims = { ...CLAIMS, iss: 'https://sts.windows.net/t/', aud: 'https://graph.microsoft.com' };
  const graph = mint(claims, keyPair('rsa').privateKey, { alg: 'RS256', nonce: 'n' });
  const { first, findings } = await judge(`${graph}\ninvalid signature`);
  expect([first.code, first.severity, first.remedy]).toEqual([
    'token-not-for-api',
    'error',
    expect.stringContaining('api://'),
  ]);
  expect(findings.filter(({ code }) => code === first.code)).toHaveLength(1);
});

it('puts no library’s name to the end of another sentence', async () => {
  const speaker = async (message) => (await refused(message)).findings[1].message.split(' said')[0];
  expect(await speaker('Error: Access token is expired.')).toBe('The verifier');
  expect(await speaker('token has invalid claims: token is expired')).toBe('golang-jwt');
});

describe('a sound token that is known to be refused', () => {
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
    expect((await refused(message, change)).errors).toEqual(errors);
  });

  it('may have been passed on inside its JSON', async () => {
    expect((await judge(`{"token":"${token}"}\ninvalid token`)).first.steps[0]).toMatch(/not the JSON/);
  });
});

it('says so when it makes nothing of the words beside a token', async () => {
  expect(whatNext(await refused('An unknown error occurred'))).toMatch(/^The text beside the token is no refusal/);
  expect(whatNext(await judge(`Bearer ${token}`, secret))).toMatch(/^Paste the verifier’s error/);
});

it.each([
  ['Only refresh tokens are allowed', { type: 'refresh' }, { type: 'access' }],
  ['Bearer error="insufficient_scope", scope="read"', { scope: 'read write' }, { scope: 'write' }],
  ['JWT claim does not contain x-hasura-role', { hasura: { 'x-hasura-role': 'a' } }, { hasura: {} }],
])('takes “%s” for another token’s when this one has what it asks for', async (message, has, lacks) => {
  expect(await refused(message, has)).toMatchObject({ errors: [], warnings: ['refusal-other-token'] });
  expect((await refused(message, lacks)).errors).toHaveLength(1);
});

it('puts a certain cause before a probable one', async () => {
  const log = 'Authentication credentials were not provided.\njwt audience invalid. expected: web';
  expect((await refused(log)).errors).toEqual(['audience-mismatch@aud', 'request-no-token']);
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

it('asks for the key when the signature is refused, and says what usually differs', async () => {
  const google = soundToken('google-service-account');
  const { verdict, first } = await judge(`${google.token}\nInvalid JWT Signature.`);
  expect(verdict.sentence).toMatch(/refused for its signature\. Enter the key/);
  expect(first.steps.length).toBeGreaterThan(1);
  expect((await judge(`${token}\ninvalid signature`)).first.steps[0]).toMatch(/very secret/);
});

it.each([
  ['InvalidAudienceError: Invalid audience', 'verifier-setup'],
  ['Access token validation failure. Invalid audience.', 'audience-mismatch@aud'],
  ['Error: the gateway found an invalid audience in it', 'audience-mismatch@aud'],
  ["algorithms: ['RS256']\nsecret or public key must be provided", 'alg-not-allowed@alg'],
  ['secret or public key must be provided', 'verifier-setup'],
  ["algorithms: ['RS256', 'HS256']\nsecret or public key must be provided", 'verifier-setup'],
])('tells who is at fault in “%s”', async (message, error) => {
  expect((await refused(message)).errors).toEqual([error]);
});

it('sees a key pair’s token verified with a client secret', async () => {
  const signed = mint(CLAIMS, keyPair('rsa').privateKey, { alg: 'RS256' });
  const withKey = async (name) => (await judge(`${signed}\njwt.verify(token, ${name})\ninvalid algorithm`)).errors;
  expect(await withKey('clientSecret')).toEqual(['verifier-setup']);
  expect(await withKey('publicKey')).toEqual(['alg-not-allowed@alg']);
});

it('blames an opaque token for a refused signature', async () => {
  const opaque = `${base64url(JSON.stringify({ alg: 'dir', enc: 'A256GCM', iss: 'https://shop.auth0.com/' }))}..${'A'.repeat(16)}.${'B'.repeat(80)}.${'A'.repeat(22)}`;
  expect((await judge(`${opaque}\ninvalid signature`)).errors).toEqual(['token-not-for-api']);
});

it('says that a token lasted only seconds', async () => {
  expect((await refused('jwt expired', { exp: NOW - 25 })).first.message).toContain('lasted only 5 seconds');
  expect((await refused('jwt expired', { iat: NOW - 600, exp: NOW - 25 })).first.message).not.toContain('lasted');
});

it.each([
  ['assertion : -----BEGIN PRIVATE KEY-----\nAAAA\n{"error":"invalid_grant"}', /^This is a key/],
  [`Authorization: Ghost ${'a1'.repeat(12)}:${'b2'.repeat(32)}\n403`, /API key/],
])('names what was sent in place of a token (%#)', async (text, words) => {
  expect((await judge(text)).first).toMatchObject({ code: 'token-not-jwt', message: expect.stringMatching(words) });
});

it('takes a numeric sub for a likely cause of a bare 401 only under Python, and puts expiry before it', async () => {
  expect((await refused('401 Unauthorized', { sub: 17 })).verdict.sentence).toBe(
    'This token was refused, and nothing found so far explains why. Also, sub has the wrong type.',
  );
  const { errors, first } = await refused('FastAPI answers 401 Unauthorized', { sub: 17 });
  expect([errors, first.certainty]).toEqual([['claim-type@sub'], 'likely']);
  expect((await refused('401 Unauthorized', { sub: 17, exp: NOW - 5 })).errors).toEqual([
    'expired@exp',
    'claim-type@sub',
  ]);
  expect((await refused('Subject must be a string', { sub: 17 })).first.certainty).toBeUndefined();
});

it('does not blame a short secret when the verifier has no key at all', async () => {
  const short = { token: mint(CLAIMS, 'tooshort'), key: 'tooshort' };
  const { errors, warnings } = await beside(short, 'secret or public key must be provided');
  expect([errors, warnings]).toEqual([['verifier-setup'], ['secret-too-short']]);
});
