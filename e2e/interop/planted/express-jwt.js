// An API that never says why: a bare 401 for the token, and a bare 403 for its rights.
import express from 'express';
import { expressjwt } from 'express-jwt';
import { newSecret } from '../../../src/testing/mint.js';
import { serveOnLoopback } from '../../support/loopback.js';
import * as faults from './faults.js';

const { ISSUER, inClaim } = faults;
const secret = newSecret() + newSecret();

function createApp() {
  const verify = expressjwt({
    secret,
    algorithms: ['HS256'],
    issuer: ISSUER,
    audience: 'orders',
    isRevoked: (_, { payload }) => payload.tenant_id !== 'acme' || typeof payload.sub !== 'string',
  });
  const mayRead = ({ scope, roles }) => scope.split(' ').includes('orders:read') && roles.includes('staff');
  return express().get('/orders', (request, response) =>
    verify(request, response, (error) => response.sendStatus(error ? 401 : mayRead(request.auth) ? 200 : 403)),
  );
}

export const expressJwt = {
  name: 'express-jwt',
  async start() {
    const { origin, close } = await serveOnLoopback(createApp());
    return { url: `${origin}/orders`, close };
  },
  signingKey: secret,
  developersKey: secret,
  header: { alg: 'HS256', typ: 'JWT' },
  claims: (id) => ({
    iss: ISSUER,
    aud: 'orders',
    sub: `user-${id}`,
    scope: 'profile orders:read',
    roles: ['member', 'staff'],
    tenant_id: 'acme',
  }),
  request: faults.bearer,
  faults: {
    'another audience': inClaim('aud', 'storefront'),
    'another issuer': inClaim('iss', 'https://id.staging.shop.test/'),
    'another algorithm': faults.otherAlgorithm('HS512'),
    'another key': faults.otherKey(newSecret()),
    'a missing scope': inClaim('scope', 'profile'),
    'a missing role': inClaim('roles', ['member']),
    'another tenant': inClaim('tenant_id', 'globex'),
    'a missing claim': inClaim('aud'),
    'a claim of another type': inClaim('sub', 2),
    expiry: faults.expired,
    'not yet valid': faults.notYetValid,
    'another scheme': faults.otherScheme,
    'another header': faults.otherHeader,
  },
};
