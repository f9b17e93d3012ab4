import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { keyPair, mint, NOW } from '../../testing/mint.js';
import { beside } from '../../testing/rejected.js';
import { iso } from '../../testing/scan-in-core.js';
import { soundToken } from '../../testing/sound-tokens.js';

const rsa = keyPair('rsa');
const CLAIMS = { iss: 'https://id.shop.test/', aud: 'orders', sub: 'u17', iat: NOW - 600, exp: NOW + 570 };
const token = mint(CLAIMS, rsa.privateKey, { alg: 'RS256', kid: 'k1' });

it.each([
  [
    "IDX10214: Audiences: 'System.String'. Did not match: validationParameters.ValidAudience: 'System.String'",
    'audience-mismatch@aud',
    /does not accept/,
  ],
  ['JWT::InvalidAudError (Invalid audience. Expected b, received orders):', 'audience-mismatch@aud', /expects "b"/],
  [`Expected iss claim to be: ${CLAIMS.iss}., but was: ${CLAIMS.iss}.`, 'issuer-mismatch@iss', /test\/\."/],
  ['I get `jwt audience invalid. expected: web` here', 'audience-mismatch@aud', /expects "web"\./],
  ['<pre>jwt audience invalid. expected: web</pre>', 'audience-mismatch@aud', /expects "web"\./],
  ['/cb?e=jwt%20audience%20invalid.%20expected%3A%20web&state=1', 'audience-mismatch@aud', /expects "web"\./],
  ['jwt audience invalid. expected: web, requestId=77', 'audience-mismatch@aud', /expects "web"\./],
  ['error while executing keyfunc: unexpected signing method: RS256', 'alg-not-allowed@alg', /RS256/],
  ['oidc: expected audience "web" got ["orders"]', 'audience-mismatch@aud', /expects "web"\./],
  ['Token has wrong audience orders, expected web', 'audience-mismatch@aud', /expects "web"\./],
  [`Invalid token issuer. Expected 'https://id.shop.test', but was '${CLAIMS.iss}'`, 'issuer-mismatch@iss', /test"/],
  [`Token used too late, ${NOW + 900}.079 > ${NOW + 870}`, 'expired@exp', /ahead of this computer/],
  [`Token used too early, ${NOW - 900} < ${NOW - 600}`, 'issued-in-future@iat', /behind/],
  ['failed to verify signature: fetching keys oidc: failed to decode keys', 'verifier-setup', /key set/],
  ['Key for the RS256 algorithm must be of type CryptoKey.', 'verifier-setup', /wrong type/],
  ['JWT missing required claims: [jti, scope]', 'claim-missing@jti', /jti or scope/],
  [
    `JWT must not be accepted before ${iso(NOW - 600)}. Current time: ${iso(NOW - 900)}, a`,
    'issued-in-future@iat',
    /behind/,
  ],
])('%s', async (message, error, words) => {
  const { errors, first } = await beside({ token, key: rsa.publicPem }, message);
  expect([errors, first.message]).toEqual([[error], expect.stringMatching(words)]);
});

it.each([
  ['jwt expired', 'time-refused', /expired/],
  [
    '?kind=error&message=Invalid+iat+parameter.+The+supplied+iat+value+is+more+than+3+minutes+off',
    'time-refused',
    /Zendesk/,
  ],
  ['{"error":"unsupported_grant_type"}', 'request-parameter@grant_type', /form-encoded/],
  ['Parameter client_assertion_type is missing', 'request-parameter@client_assertion_type', /client_assertion_type/],
  ['jwt must be provided', 'request-no-token', /No token/],
  ["IDX10503: Signature validation failed. The token's kid is: 'k1', but", 'kid-unknown@kid', /"k1"/],
  ["error in secret or public key callback: Unable to find a signing key that matches 'k1'", 'kid-unknown@kid', /"k1"/],
  ['error in secret or public key callback: getaddrinfo ENOTFOUND', 'verifier-setup', /fetches/],
  ['AADSTS700027: invalid signature. [Reason - The key was not found.', 'verifier-setup', /not registered/],
  ['AADSTS700027: invalid signature. [Reason - The key used is expired.', 'verifier-setup', /has expired/],
  [
    'Issuer (iss) claim mismatch in the ID token; expected "https://id.shop.test", found',
    'issuer-mismatch@iss',
    /expects "https:\/\/id.shop.test"/,
  ],
  ['while attempting to decode the Jwt: The required audience is missing', 'audience-mismatch@aud', /orders/],
])('takes the cause in “%s” as likely, with no key', async (message, error, words) => {
  const { errors, first } = await beside({ token }, message);
  expect([errors, first.certainty, first.message]).toEqual([[error], 'likely', expect.stringMatching(words)]);
});

it('keeps a cause that it can prove certain, and states none for another token’s message', async () => {
  const { errors, first } = await judge(`${token}\nError: the access token has expired`, '', { now: NOW + 999 });
  expect([errors, first.certainty]).toEqual([['expired@exp'], undefined]);
  expect(
    await beside({ token }, "error in secret or public key callback: Unable to find a signing key that matches 'k0'"),
  ).toMatchObject({ errors: [], warnings: ['refusal-other-token'] });
});

it('lets Zoom speak when its object has both wordings', async () => {
  const reply = "{ result: 'Invalid signature.', errorCode: 3712, errorMessage: 'Signature is invalid.' }";
  expect((await beside(soundToken('zoom-meeting', { tokenExp: NOW + 600 }), reply)).errors).toEqual([
    'lifetime-too-short@tokenExp',
  ]);
  expect((await beside(soundToken('zoom-meeting'), reply)).first.steps[0]).toContain('Meeting SDK feature');
});

it('tells the Video SDK’s empty token from a bad signature by its two spaces', async () => {
  const video = soundToken('zoom-video');
  expect((await beside(video, "reason: 'invalid  signature', errorCode: 5013")).errors).toEqual(['request-no-token']);
  expect((await beside(video, "reason: 'invalid signature'")).errors).toEqual(['verifier-key']);
});

it('names a fast clock for GitHub, and “Bearer ” for jsonwebtoken’s error as JSON', async () => {
  expect((await beside(soundToken('github-app'), "claim ('exp') is too far in the future")).first.message).toContain(
    'clock is fast',
  );
  expect((await judge(`Bearer ${token}\n{"name":"JsonWebTokenError","message":"invalid token"}`)).errors).toEqual([
    'request-scheme',
  ]);
  expect((await judge(`Bearer ${token}\n{"message":"invalid token"}`)).errors).toEqual([]);
});

const signed = (claims) => ({ token: mint(claims, rsa.privateKey, { alg: 'RS256' }) });

it('blames a misspelled name for the claim that it hides, and for no other', async () => {
  const misspelled = signed({ ...CLAIMS, aud: undefined, audience: 'orders' });
  expect((await beside(misspelled, 'jwt audience invalid. expected: orders')).errors).toEqual([
    'claim-misspelled@audience',
  ]);
  expect((await beside(misspelled, 'jwt issuer invalid. expected: https://shop.test')).errors).toEqual([
    'issuer-mismatch@iss',
  ]);
});

it.each([
  [CLAIMS, 'https://id.shop.test/undefined', /unset variable/],
  [{ ...CLAIMS, iss: 'my_api' }, 'MY_API', /letter case/],
  [CLAIMS, '${ISSUER}', /unset variable/],
  [CLAIMS, 'https://null-island.test/', /another issuer/],
  [{ ...CLAIMS, iss: undefined }, 'https://id.shop.test/', /add iss/],
])('advises on an issuer that is not the one expected (%#)', async (claims, expected, remedy) => {
  expect((await beside(signed(claims), `jwt issuer invalid. expected: ${expected}`)).first.remedy).toMatch(remedy);
});

it('puts what the vendor’s rules doubt before the key on file', async () => {
  const granted = (push_credential_sid) =>
    soundToken('twilio', { grants: { identity: 'ann', chat: { service_sid: 'IS1', push_credential_sid } } });
  expect((await beside(granted('todo'), 'Invalid Access Token')).errors).toEqual(['claim-value@grants']);
  expect((await beside(granted(`CR${'a1'.repeat(16)}`), 'Invalid Access Token')).errors).toEqual(['verifier-key']);
});

it('does not blame expiry when Box says that exp is too far ahead', async () => {
  const old = signed({ ...CLAIMS, exp: NOW - 5 });
  const said = "Please check the 'exp' claim.";
  expect((await beside(old, `${said} The 'exp' value exceeds the maximum value of 60 seconds`)).first.code).toBe(
    'time-refused',
  );
  expect((await beside(old, said)).first.code).toBe('expired');
});

it.each([
  ['AADSTS7002138', /letter case/, /same capitals\. Paste the token/],
  ['AADSTS700213', /No federated credential/, /letter for letter\. Paste the token/],
])('tells %s from its neighbour, and gives its remedy with no token', async (number, meaning, remedy) => {
  const { first } = await judge(`${number}: No record found for presented assertion subject 'repo:shop/web'.`);
  expect([first.message, first.remedy]).toEqual([expect.stringMatching(meaning), expect.stringMatching(remedy)]);
});

it('takes an exp before 1970 for one that was never set', async () => {
  const remedyAt = async (exp) => (await judge(signed({ sub: 'u17', exp }).token)).first.remedy;
  expect(await remedyAt(-62135596800)).toContain('never set');
  expect(await remedyAt(NOW - 5)).toContain('renew');
});

it('does not hold a load balancer’s token to Cognito’s rules', async () => {
  const claims = { token_use: undefined, origin_jti: undefined };
  const header = { signer: 'arn:aws:elasticloadbalancing:eu-west-1:123456789012:loadbalancer/app/web/5aca' };
  expect((await judge(soundToken('cognito', claims, { header }).token)).errors).toEqual([]);
  expect((await judge(soundToken('cognito', claims).token)).errors).toEqual(['claim-missing@token_use']);
});

it.each([
  ['token has been revoked', 'UnauthorizedError: The token has been revoked.', 'token-revoked'],
  ['a missing iat', 'The ID Token contains invalid claims: {iat=null}', 'claim-missing@iat'],
  ['no key for the kid', 'SRJWT07004: Failed to load a key while resolving', 'kid-unknown@kid'],
])('files “%s” under its own topic', async (_, message, error) => {
  const own = { token: mint({ ...CLAIMS, iat: undefined }, rsa.privateKey, { alg: 'RS256', kid: 'k1' }) };
  expect((await beside(own, message)).errors).toEqual([error]);
});

it('puts an iat in the future before the key on file, for a service that gives no reason', async () => {
  const early = soundToken('zoom-meeting', { iat: NOW + 30 });
  expect((await beside(early, 'Invalid signature.')).errors).toEqual(['issued-in-future@iat']);
  expect((await beside(early, 'Invalid signature.')).first.steps[0]).toContain('Meeting SDK feature');
  const ofLibrary = { ...signed({ ...CLAIMS, iat: NOW + 30 }), key: rsa.publicPem };
  expect((await beside(ofLibrary, 'JsonWebTokenError: invalid signature')).errors).toEqual(['verifier-key']);
});

it.each([
  ['Error: "invalid base64 decoding"', ['request-scheme']],
  ['Error while decoding to JSON: Malformed UTF-8 characters', ['request-scheme']],
  ['{"error":"invalid base64 in field avatar"}', []],
  ['error: loading the secret: illegal base64 data at input byte 2', []],
  ['WARN skipped an avatar with invalid base64, no error', []],
])('reads “%s” beside a token with its scheme', async (message, errors) => {
  expect((await judge(`Bearer ${token}\n${message}`)).errors).toEqual(errors);
});

it('knows php-jwt’s older words for a token from the future', async () => {
  const { errors } = await beside({ token }, 'Cannot handle token prior to 2016-01-15T14:44:28+1100');
  expect(errors).toEqual(['issued-in-future@iat']);
});

it.each([
  [null, true],
  [false, true],
  [17, false],
])('says of an iss of %j whether a setting may be unloaded', async (iss, isUnset) => {
  expect((await judge(signed({ ...CLAIMS, iss }).token)).first.remedy.includes('not loaded')).toBe(isUnset);
});

it('does not pass another fault off as the cause of a refused signature', async () => {
  const old = signed({ ...CLAIMS, exp: NOW - 5 });
  expect((await beside(old, 'Signature verification raised')).verdict).toEqual({
    tone: 'error',
    sentence: 'This token was refused for its signature. Enter the key to find out why. Also, it has expired.',
  });
  expect((await beside(old, 'jwt expired')).verdict.sentence).toMatch(/^This token fails because it has expired/);
});

it('takes an iat in quotes only for a likely cause of a bare 401', async () => {
  const { errors, first } = await beside(signed({ ...CLAIMS, iat: String(NOW) }), '401 Unauthorized');
  expect([errors, first.certainty]).toEqual([['claim-type@iat'], 'likely']);
});

it.each([
  ['json: cannot unmarshal string into Go struct field .email_verified of type bool', ['claim-type@email_verified']],
  ['json: cannot unmarshal string into Go struct field Claims.Standard.aud of type []string', ['claim-type@aud']],
  ['json: cannot unmarshal array into Go struct field Claims.aud of type string', []],
  ['json: cannot unmarshal number into Go struct field Player.exp of type string', []],
  ['Error: token is no longer valid. The token has been revoked', ['token-revoked']],
  ['The JWT is no longer valid', ['time-refused']],
  ['Token was not issued for this user', []],
  ['PyJWKError: Unable to find an algorithm for key: {}', ['verifier-setup']],
  ['token_verification error Token nil not allowed to join: team@muc.meet.jitsi', ['request-no-token']],
  ['json: cannot unmarshal string into Go struct field Order.total of type int', []],
  ['token_verification error Token not allowed to join: team@muc.meet.jitsi', ['claim-value@room']],
  ['"Cannot obtain token based on the enterprise configuration for your app"', ['verifier-setup']],
  ['Error Domain=com.twilio.voice.error Code=20102', ['claim-value@cty']],
])('reads “%s”', async (message, errors) => {
  expect((await beside(signed({ ...CLAIMS, email_verified: 'true', room: 'sales' }), message)).errors).toEqual(errors);
});

it('does not blame a misspelled nbf for a token that is early', async () => {
  const early = signed({ ...CLAIMS, iat: NOW + 300, not_before: NOW });
  expect((await beside(early, 'jwt not active')).errors).toEqual(['issued-in-future@iat']);
});

it('takes an iat written as a date for the cause of IDX14100', async () => {
  const { findings } = await beside(
    signed({ ...CLAIMS, iat: '10/12/2026 10:00:00' }),
    'IDX14100: JWT is not well formed',
  );
  expect(findings.slice(0, 2).map(({ code }) => code)).toEqual(['claim-type', 'refusal-explained']);
});

it('takes a method’s list of exceptions for no refusal', async () => {
  expect((await beside({ token }, '    throws SignatureException, IOException {')).verdict.sentence).toMatch(
    /^No problem/,
  );
});
