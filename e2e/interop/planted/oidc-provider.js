// Client assertions (RFC 7523) at a token endpoint. Both are of one client, so their sub is the same.
import Provider from 'oidc-provider';
import { keyPair } from '../../../src/testing/mint.js';
import { serveOnLoopback } from '../../support/loopback.js';
import * as faults from './faults.js';

const { inClaim } = faults;
const { privatePem, publicJwk } = keyPair('rsa');
const CLIENT = {
  client_id: 'reports',
  grant_types: ['client_credentials'],
  response_types: [],
  token_endpoint_auth_method: 'private_key_jwt',
  token_endpoint_auth_signing_alg: 'RS256',
  jwks: { keys: [{ ...publicJwk, kid: 'current' }] },
};

const formWithout = (lacked) => (token) =>
  Object.entries({
    grant_type: 'client_credentials',
    client_id: CLIENT.client_id,
    client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
    client_assertion: token,
  }).flatMap(([name, value]) => (name === lacked ? [] : ['-d', `${name}=${value}`]));
const noParameter = (name) => ({ request: formWithout(name), namedBy: [`@${name}`] });

export const oidcProvider = {
  name: 'oidc-provider',
  async start() {
    const { origin, close } = await serveOnLoopback((request, response) => handle(request, response));
    const handle = new Provider(origin, {
      clients: [CLIENT],
      jwks: { keys: [keyPair('rsa', 'other').privateJwk] },
      features: { clientCredentials: { enabled: true }, devInteractions: { enabled: false } },
      ttl: { ClientCredentials: 600 },
    }).callback();
    return { url: `${origin}/token`, close };
  },
  signingKey: privatePem,
  developersKey: privatePem,
  header: { alg: 'RS256', typ: 'JWT', kid: 'current' },
  claims: (_, url) => ({ iss: CLIENT.client_id, sub: CLIENT.client_id, aud: new URL(url).origin }),
  request: formWithout(),
  faults: {
    'another audience': inClaim('aud', 'https://api.shop.test'),
    'another issuer': inClaim('iss', 'https://reports.shop.test'),
    'another subject': inClaim('sub', 'raj@shop.test'),
    'another algorithm': faults.otherAlgorithm('PS256'),
    'another key': faults.otherKey(keyPair('rsa', 'other').privatePem),
    'another kid': faults.otherKid,
    'no jti': inClaim('jti'),
    'no exp': inClaim('exp'),
    'a claim of another type': { ...inClaim('exp'), claims: () => ({ exp: String(faults.freshClaims().exp) }) },
    expiry: faults.expired,
    'not yet valid': faults.notYetValid,
    'no client_assertion_type': noParameter('client_assertion_type'),
    'no grant_type': noParameter('grant_type'),
  },
};
