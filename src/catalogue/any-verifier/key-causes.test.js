import { expect, it } from 'vitest';
import { decode, keyPair, mint, NOW } from '../../testing/mint.js';
import { beside, withRsa } from '../../testing/rejected.js';
import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import { soundToken } from '../../testing/sound-tokens.js';
import * as causes from './key-causes';

const BAD = 'JsonWebTokenError: invalid signature';

testCause(causes.verifierHasAnotherKey, {
  key: true,
  invalid: {
    'the key entered verifies': { paste: BAD, status: 'proven', errors: ['verifier-key'] },
    'the Video SDK’s error with one space': {
      type: 'zoom-video',
      paste: "reason: 'invalid signature'",
      errors: ['verifier-key'],
    },
  },
  valid: {
    'the Video SDK’s error with two, for an empty token': {
      type: 'zoom-video',
      paste: "reason: 'invalid  signature', errorCode: 5013",
      errors: ['request-no-token'],
    },
    'no key is entered': { paste: BAD, key: false },
  },
});

for (const cause of [causes.secretOfAnotherEnvironment, causes.secretReadDifferently, causes.secretWithStrayCharacters])
  testCause(cause, {
    paste: BAD,
    status: 'open',
    invalid: { 'a shared secret': WITH_SECRET },
    valid: { 'a key pair': {} },
  });

for (const cause of [causes.keyOfAnotherTenant, causes.keySetCached])
  testCause(cause, {
    paste: BAD,
    status: 'open',
    invalid: { 'a key pair': {} },
    valid: { 'a shared secret': WITH_SECRET },
  });

testCause(causes.tokenChangedOnTheWay, {
  status: 'open',
  invalid: { 'a bad signature': { paste: BAD } },
  valid: { 'a bad audience': { paste: 'jwt audience invalid. expected: web' } },
});

testCause(causes.kidNeeded, {
  paste: 'No KID specified and JWKS endpoint returned more than 1 key',
  invalid: { 'no kid': { header: { kid: undefined }, errors: ['kid-missing@kid'] } },
  valid: { 'a kid': {} },
});

testCause(causes.onlyIssuerVerifies, {
  paste: BAD,
  invalid: { 'a token for Microsoft Graph': { type: 'microsoft-graph', errors: ['token-not-for-api'] } },
  valid: { 'an ordinary token': {} },
});

const NO_START_LINE = 'Error: error:0909006C:PEM routines:get_name:no start line';

testCause(causes.keyNeedsRepair, {
  key: keyPair('rsa').publicPem.replaceAll('\n', ''),
  invalid: { 'a PEM on one line': { paste: NO_START_LINE, says: /line breaks/ } },
  valid: {
    'a clean PEM': { paste: NO_START_LINE, key: true },
    'the verifier has no key': {
      paste: 'Key may not be empty',
      leads: { message: 'The verifier’s own key is empty.' },
    },
    'the verifier has the wrong type': {
      paste: 'key is of invalid type',
      leads: { remedy: /ParseRSAPublicKeyFromPEM/ },
    },
  },
});

it('does not pass another fault off as the cause of a rejected signature', async () => {
  const old = withRsa({ exp: NOW - 5 });
  expect((await beside(old, 'Signature verification raised')).verdict).toEqual({
    tone: 'error',
    sentence: 'This token was rejected for its signature. Enter the key to find out why. Also, it has expired.',
  });
  expect((await beside(old, 'jwt expired')).verdict.sentence).toMatch(/^This token fails because it has expired/);
});

const ROTATED = [
  { ...keyPair('rsa', 'other').publicJwk, kid: 'old' },
  { ...keyPair('rsa').publicJwk, kid: 'new' },
];

const assertionUnder = (kid) =>
  mint(decode(soundToken('zoom-byok').token).claims, keyPair('rsa').privateKey, { alg: 'RS256', kid });

testCause(causes.newKeyUnderOldKid, {
  key: JSON.stringify({ keys: ROTATED }),
  header: { kid: 'old' },
  paste: '{"error":"invalid_client"}',
  invalid: {
    invalid_client: { errors: ['kid-wrong-key@kid'], warnings: [], says: /picks the key by its kid/ },
    'a bad signature': { paste: BAD, errors: ['kid-wrong-key@kid'] },
    'a vendor that tries every key': {
      token: assertionUnder('old'),
      says: /Zoom says that it tries every key/,
      errors: ['kid-wrong-key@kid'],
    },
  },
  valid: {
    'the new key’s own kid': { header: { kid: 'new' } },
    'no error message': { paste: '', hasError: false, errors: [], warnings: ['kid-wrong-key@kid'] },
    'an error about the code': { paste: '{"error":"invalid_grant"}' },
    'a 403': { paste: '403 Forbidden' },
  },
});

testCause(causes.unpublishedKeyUnderOldKid, {
  key: JSON.stringify({ keys: [ROTATED[0]] }),
  token: assertionUnder('old'),
  paste: '{"error":"invalid_client"}',
  says: /the new key is not published/,
  invalid: { 'the JWKS has only the old key': { errors: ['signature-mismatch'] } },
  valid: {
    'a kid of its own': { token: assertionUnder('new') },
    'a single key, which may not be the published one': { key: keyPair('rsa', 'other').publicPem },
    'no error message': { paste: '', hasError: false },
    'a token that an issuer signs': { token: undefined, header: { kid: 'old' } },
  },
});
