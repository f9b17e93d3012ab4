import { NOW } from '../../testing/mint.js';
import { testCause } from '../../testing/test-cause.js';
import * as causes from './history-causes';

const answering = (question, invalid, valid, more) => ({
  invalid: {
    [invalid]: { answers: { [question]: invalid } },
    'no answer': { status: 'open' },
    'not known': { answers: { [question]: 'unknown' }, status: 'open' },
  },
  valid: { [valid]: { answers: { [question]: valid }, status: 'open' } },
  ...more,
});

const signature = { paste: 'JsonWebTokenError: invalid signature' };
testCause(causes.keyRotated, answering('key-changed', 'replaced', 'no', { ...signature, hasToken: false }));
testCause(causes.keyMadeAtStart, answering('key-changed', 'restarted', 'no', signature));
testCause(causes.instancesDiffer, answering('ever-worked', 'sometimes', 'never', signature));

const expired = { paste: 'jwt expired', claims: { iat: NOW - 400, exp: NOW - 340 }, errors: ['expired@exp'] };
testCause(causes.signerClockSlow, answering('just-made', 'yes', 'no', expired));
testCause(causes.oldTokenReused, answering('just-made', 'no', 'yes', expired));

const TYPE = 'client_assertion_type=urn:ietf:params:oauth:client-assertion-type:jwt-bearer';
const exchange = (more = '') => ({
  claims: { iss: 'shop', sub: 'shop', aud: 'https://id.shop.test', jti: 'a1' },
  paste: `POST /token HTTP/1.1\nHost: id.shop.test\n\ngrant_type=client_credentials${more}&${TYPE}&client_assertion=TOKEN\n\nHTTP/1.1 401 Unauthorized\n\n{"error":"invalid_client"}`,
});
testCause(causes.clientIdRequired, answering('try-client-id', 'accepted', 'rejected', exchange()));
testCause(
  causes.audienceMustBeEndpoint,
  answering('try-endpoint-audience', 'accepted', 'rejected', exchange('&client_id=shop')),
);
