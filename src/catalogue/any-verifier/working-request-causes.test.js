import { testCause } from '../../testing/test-cause.js';
import * as causes from './working-request-causes';

const sent = (lines, { host = 'api.shop.test', status = '401 Unauthorized' } = {}) =>
  `GET /orders HTTP/1.1\nHost: ${host}\n${lines}\n\nHTTP/1.1 ${status}\n`;
const BEARER = 'Authorization: Bearer TOKEN';
const works = { paste: sent(BEARER, { status: '200 OK' }) };
const same = { 'the same request, with a trace header': { paste: sent(`${BEARER}\nX-Request-Id: 7`) } };

testCause(causes.carrierDiffers, {
  works,
  invalid: {
    'another scheme': {
      paste: sent('Authorization: Token TOKEN'),
      says: /“Authorization: Bearer …”.*“Authorization: Token …”/,
    },
    'another header': { paste: sent('X-Access-Token: TOKEN') },
    'a cookie': { paste: sent('Cookie: jwt=TOKEN'), says: /in the cookie jwt/ },
  },
  valid: {
    ...same,
    'the same header in curl': {
      paste: "curl -H 'authorization: Bearer TOKEN' https://api.shop.test/orders\n401 Unauthorized",
    },
  },
});

testCause(causes.hostDiffers, {
  works,
  invalid: { staging: { paste: sent(BEARER, { host: 'staging.shop.test' }) } },
  valid: same,
});

testCause(causes.parameterDiffers, {
  works,
  invalid: {
    'a tenant header': {
      paste: sent(BEARER),
      works: { paste: sent(`${BEARER}\nX-Tenant-Id: acme`, { status: '200 OK' }) },
      says: /X-Tenant-Id/,
    },
  },
  valid: same,
});

testCause(causes.endpointDiffers, {
  works,
  invalid: {
    'an admin’s endpoint': {
      paste: sent(BEARER, { status: '403 Forbidden' }).replace('GET /orders', 'DELETE /admin/users'),
      errors: [],
    },
  },
  valid: {
    'each user’s own order': {
      paste: sent(BEARER).replace('/orders', '/orders/17'),
      works: { paste: works.paste.replace('/orders', '/orders/18') },
    },
  },
});

testCause(causes.parameterDiffers, {
  invalid: {
    'another tenant': {
      paste: sent(`${BEARER}\nX-Tenant-Id: b`),
      works: { paste: sent(`${BEARER}\nX-Tenant-Id: a`, { status: '200 OK' }) },
    },
  },
  valid: {
    'an idempotency key': {
      paste: sent(BEARER),
      works: { paste: sent(`${BEARER}\nIdempotency-Key: 7`, { status: '200 OK' }) },
    },
  },
});
