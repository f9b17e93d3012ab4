import { NOW } from '../../testing/mint.js';
import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './working-token-causes';

const paste = 'HTTP/1.1 401 Unauthorized';
const OTHER_USER = {
  sub: 'u18',
  email: 'ann@shop.test',
  user_name: 'Ann',
  jti: 'b',
  locale: 'sv',
  picture: 'https://shop.test/a.png',
};
const sameButForTheUser = {
  works: { claims: OTHER_USER },
  claims: { email: 'raj@shop.test', user_name: 'Raj', jti: 'a', locale: 'hi' },
};
const differing = (own, working, more) => ({ claims: own, works: { claims: working }, ...more });
const test = (cause, invalid, valid) =>
  testCause(cause, {
    paste,
    invalid,
    valid: { 'two users': { ...sameButForTheUser, errors: [], warnings: ['refusal-unexplained'] }, ...valid },
  });

test(causes.issuerDiffers, {
  'another issuer, whose kid differs too': {
    claims: { iss: 'https://id.staging.shop.test/' },
    header: { kid: 'k2' },
    works: { header: {} },
    errors: ['issuer-mismatch@iss'],
  },
  'with no error message': differing(
    { iss: 'https://id.shop.test' },
    {},
    { paste: '', leads: { remedy: /trailing slash/ } },
  ),
});

test(
  causes.audienceDiffers,
  {
    'another audience, and a harmless scope': differing(
      { aud: 'web', scope: 'a' },
      { scope: 'a b' },
      { errors: ['audience-mismatch@aud'], warnings: [] },
    ),
    'an audience where the working token has none': differing({}, { aud: undefined }, { says: /has none/ }),
    'the error names the audience': differing(
      { aud: 'web' },
      {},
      { paste: "The audience 'web' is invalid", says: /does not accept\. The working token has aud "orders"/ },
    ),
  },
  { 'one more audience': differing({ aud: ['orders', 'web'] }, {}) },
);

test(
  causes.subjectDiffers,
  { 'a user in place of the client': differing({ iss: 'app', sub: 'u17' }, { iss: 'app', sub: 'app' }) },
  { 'the client in both': differing({ iss: 'app', sub: 'app' }, { iss: 'app', sub: 'app' }) },
);

test(causes.algorithmDiffers, {
  ES256: { header: { alg: 'ES256', kid: 'k2' }, works: { header: {} }, errors: ['alg-not-allowed@alg'] },
});

test(
  causes.keyDiffers,
  {
    'another kid': { header: { kid: 'k2' }, works: { header: {} }, errors: ['kid-unknown@kid'] },
    'no kid': { header: { kid: undefined }, works: { header: {} } },
  },
  { 'one secret for both': { ...WITH_SECRET, works: {} } },
);

test(causes.kindDiffers, {
  'a refresh token': differing(
    { token_type: 'refresh' },
    { token_type: 'access' },
    { says: /"access"\. This one has "refresh"/ },
  ),
  'typ at+jwt': { works: { header: { typ: 'at+jwt' } } },
});

test(
  causes.scopeLacking,
  {
    'a 401, which is only a warning': differing(
      { scope: 'profile' },
      { scope: 'profile orders:read' },
      {
        errors: [],
        leads: { path: 'scope', message: 'The working token has the scope "orders:read". This one does not.' },
      },
    ),
    'a 403': differing(
      { scp: ['a'] },
      { scp: ['a', 'b'] },
      { paste: 'HTTP/1.1 403 Forbidden', errors: ['scope-missing@scp'] },
    ),
  },
  { 'more scopes, in another order': differing({ scope: 'c b a' }, { scope: 'a b' }) },
);

test(causes.roleLacking, {
  'a group, before a claim that only one user has': differing(
    { groups: ['a'] },
    { groups: ['a', 'b'], team: 'x' },
    { leads: { path: 'groups' } },
  ),
  'a realm role': differing(
    { realm_access: { roles: ['user'] } },
    { realm_access: { roles: ['user', 'admin'] } },
    { leads: { message: /role "admin"/ } },
  ),
});

test(causes.tenantDiffers, { tid: differing({ tid: 'a' }, { tid: 'b' }, { leads: { path: 'tid' } }) });

test(causes.claimLacking, {
  sub: differing({ sub: undefined }, {}, { errors: ['claim-missing@sub'] }),
  'an app’s own claim': differing({}, { plan: 'pro' }, { errors: [], leads: { path: 'plan' } }),
});

test(
  causes.typeDiffers,
  { 'a number for text': differing({ user_id: 17 }, { user_id: '18' }, { errors: ['claim-type@user_id'] }) },
  { 'a middle name of null': differing({ middle_name: null }, { middle_name: 'B' }) },
);

test(causes.timesDiffer, {
  'a day for ten minutes': differing(
    { exp: NOW + 86_400 },
    {},
    { leads: { code: 'lifetime-too-long', severity: 'warning' } },
  ),
});

test(causes.otherClaimDiffers, {
  'a flag before a free value': differing(
    { plan: 'a', active: false },
    { plan: 'b', active: true },
    { leads: { path: 'active' } },
  ),
});

test(
  causes.assuranceDiffers,
  {
    'an address that is not verified': differing(
      { email_verified: false },
      { email_verified: true, team: 'a' },
      { leads: { path: 'email_verified' } },
    ),
  },
  { 'better verified than the working one': differing({ email_verified: true }, { email_verified: false }) },
);

test(causes.roleLacking, {
  'the same role under another client': differing(
    { resource_access: { billing: { roles: ['read'] } } },
    { resource_access: { orders: { roles: ['read'] } } },
    { leads: { message: /"orders\/read"/ } },
  ),
});

test(causes.scopeLacking, {
  'beside a null that one user has': differing(
    { scope: 'a', department: null },
    { scope: 'a b', department: 'Sales' },
    { errors: [], leads: { path: 'scope' } },
  ),
});
