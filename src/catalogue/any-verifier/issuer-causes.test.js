import { keyPair, NOW } from '../../testing/mint.js';
import { testCause } from '../../testing/test-cause.js';
import * as causes from './issuer-causes';

const NO_KEY = "SigningKeyNotFoundError: Unable to find a signing key that matches 'k1'";
const GOOGLE = 'https://accounts.google.com';
const OF_AUTH0 = { iss: 'https://shop.eu.auth0.com/' };
const OF_COGNITO = { iss: 'https://cognito-idp.eu-west-1.amazonaws.com/eu-west-1_Ab12Cd34E', token_use: 'id' };

testCause(causes.pasteNamesAnotherTenant, {
  status: 'likely',
  says: /a different tenant/,
  invalid: {
    'another Auth0 tenant': {
      claims: OF_AUTH0,
      paste: `${NO_KEY}\njwksUri: 'https://shop-dev.eu.auth0.com/.well-known/jwks.json'`,
      leads: { remedy: /^Get the token from/ },
    },
    'another user pool': { claims: OF_COGNITO, paste: "401 Unauthorized\nuserPoolId: 'eu-west-1_Zy98Xw76V'" },
  },
  valid: {
    'a redacted tenant': {
      claims: OF_AUTH0,
      paste: `${NO_KEY}\njwksUri: 'https://YOUR_TENANT.auth0.com/.well-known/jwks.json'`,
    },
    'the same user pool': { claims: OF_COGNITO, paste: "401 Unauthorized\nuserPoolId: 'eu-west-1_Ab12Cd34E'" },
    'Auth0’s own CDN': {
      claims: { iss: 'https://shop.auth0.com/' },
      paste: '401 Unauthorized\nhttps://cdn.auth0.com/js/auth0.js',
    },
    'Okta’s admin host': {
      claims: { iss: 'https://dev-1.okta.com/oauth2/a' },
      paste: '401 Unauthorized\nhttps://dev-1-admin.okta.com',
    },
  },
});

const IN_DOCKER = "It all runs in Docker.\nCouldn't retrieve remote JWK set:";

testCause(causes.localhostInContainer, {
  claims: { iss: 'http://localhost:8080/realms/shop' },
  status: 'likely',
  says: /localhost is the container itself/,
  invalid: { 'no connection': { paste: `${IN_DOCKER}\nConnection refused` } },
  valid: { 'an untrusted certificate': { paste: `${IN_DOCKER}\nPKIX path building failed` } },
});

testCause(causes.verifierClockBehind, {
  paste: 'Token used too early',
  says: /suspect the verifier’s clock/,
  errors: ['issued-in-future@iat'],
  invalid: { 'a hosted issuer': { claims: { iss: GOOGLE, iat: NOW + 300 } } },
  valid: { 'any other issuer': { claims: { iat: NOW + 300 } } },
});

testCause(causes.issuerHasSeveralKeys, {
  paste: 'invalid signature',
  header: { alg: 'ES256' },
  key: keyPair('p256', 'other').publicPem,
  says: /publishes several keys/,
  errors: ['signature-mismatch'],
  invalid: { 'a hosted issuer': { claims: { iss: GOOGLE } } },
  valid: { 'any other issuer': {} },
});
