// Tokens from the services' own packages. Each is given a transport of ours, so that none opens a socket.
import { X509Certificate } from 'node:crypto';
import { Socket } from 'node:net';
import { ConfidentialClientApplication } from '@azure/msal-node';
import { JWT, JWTAccess } from 'google-auth-library';
import AccessToken from 'twilio/lib/jwt/AccessToken.js';
import githubAppJwt from 'universal-github-app-jwt';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { judge } from '../testing/judge.js';
import { keyPair, newSecret } from '../testing/mint.js';
import { certificateFor } from '../testing/openssl.js';
import { CLIENT_ID, GOOGLE, googleKeyFile, hashOf, TWILIO } from '../testing/other-services.js';

const { privatePem, publicPem } = keyPair('rsa');

let connect;
beforeAll(() => {
  connect = vi.spyOn(Socket.prototype, 'connect').mockImplementation(() => {
    throw new Error('A test must not open a socket.');
  });
});
afterAll(() => {
  expect(connect).not.toHaveBeenCalled();
  connect.mockRestore();
});

async function expectQuiet(typeId, token, key) {
  const { type, errors, warnings, notes, signature } = await judge(token, key, { now: Math.ceil(Date.now() / 1000) });
  expect([type.id, errors, warnings, signature]).toEqual([typeId, [], [], 'valid']);
  expect(notes).not.toContain('type-probable');
}

it.each([
  ['Video', () => new AccessToken.VideoGrant({ room: 'stand-up' }), {}],
  [
    'Voice',
    () => new AccessToken.VoiceGrant({ outgoingApplicationSid: 'AP1', incomingAllow: true }),
    { region: 'ie1' },
  ],
  ['Conversations', () => new AccessToken.ChatGrant({ serviceSid: 'IS1' }), { ttl: 86400 }],
  ['Sync', () => new AccessToken.SyncGrant({ serviceSid: 'IS1' }), { nbf: Math.floor(Date.now() / 1000) }],
])('twilio’s token for %s is quiet', async (_, grant, options) => {
  const secret = newSecret();
  const token = new AccessToken(TWILIO.sub, TWILIO.iss, secret, { identity: 'ann_lee', ...options });
  token.addGrant(grant());
  await expectQuiet('twilio', token.toJwt(), secret);
});

it.each([482913, 'Iv23liAbCdEf12345678'])('octokit’s token for the app %j is quiet', async (id) => {
  await expectQuiet('github-app', (await githubAppJwt({ id, privateKey: privatePem })).token, publicPem);
});

async function googleAssertion(options, ask) {
  const client = new JWT({ email: GOOGLE.account, key: privatePem, keyId: GOOGLE.keyId, ...options });
  let assertion;
  client.transporter = {
    request: async ({ data }) => {
      assertion = new URLSearchParams(data).get('assertion');
      return { data: { access_token: 'a', id_token: 'i', expires_in: 3600 } };
    },
  };
  await ask(client);
  return assertion;
}

const DRIVE = 'https://www.googleapis.com/auth/drive';
const selfSigned = (...request) =>
  new JWTAccess(GOOGLE.account, privatePem, GOOGLE.keyId).getRequestHeaders(...request).get('authorization');

it.each([
  ['an access token', () => googleAssertion({ scopes: [DRIVE, 'openid'] }, (client) => client.authorize())],
  ['a user', () => googleAssertion({ scopes: DRIVE, subject: 'ann@shop.test' }, (client) => client.authorize())],
  ['an ID token', () => googleAssertion({}, (client) => client.fetchIdToken('https://shop.test'))],
  ['an API itself', () => selfSigned('https://pubsub.googleapis.com/')],
  ['a scope itself', () => selfSigned(undefined, undefined, [DRIVE])],
])('google-auth-library’s token for %s is quiet', async (_, make) => {
  await expectQuiet('google-service-account', await make(), googleKeyFile());
});

async function entraAssertion(clientCertificate) {
  const authority = 'https://login.microsoftonline.com/shop.test';
  let assertion;
  const networkClient = {
    sendGetRequestAsync: () => Promise.reject(new Error('Nothing is to be discovered.')),
    sendPostRequestAsync: async (_, { body }) => {
      assertion = new URLSearchParams(body).get('client_assertion');
      return { status: 200, headers: {}, body: { token_type: 'Bearer', access_token: 'a', expires_in: 3600 } };
    },
  };
  const app = new ConfidentialClientApplication({
    auth: { clientId: CLIENT_ID, authority, clientCertificate: { privateKey: privatePem, ...clientCertificate } },
    system: { networkClient },
  });
  await app.acquireTokenByClientCredential({ scopes: ['api://shop/.default'], azureRegion: 'DisableMsalForceRegion' });
  return assertion;
}

it.each([
  ['thumbprintSha256', 'sha256'],
  ['thumbprint', 'sha1'],
])('msal’s assertion with a %s is quiet', async (option, hash) => {
  const certificate = certificateFor(privatePem, 'shop');
  const thumbprint = hashOf(new X509Certificate(certificate).raw, hash).toString('hex');
  await expectQuiet('entra-assertion', await entraAssertion({ [option]: thumbprint, x5c: certificate }), certificate);
});
