import { expect, it } from 'vitest';
import { typeById } from './all-types';
import { explainClaims } from './explain-claims';

const helpFor = (claims, name, typeId = 'generic') => explainClaims(claims, typeById(typeId)).get(name);

it.each([
  [{ iss: 'https://sts.windows.net/t/' }, 'ver', /manifest/],
  [{ iss: 'https://login.microsoftonline.com/t/v2.0' }, 'oid', /object ID/],
  [{ iss: 'https://dev-1.okta.com/oauth2/default' }, 'cid', /client ID/],
  [{ iss: 'https://id.shop.test/oauth2/default', ver: 1, jti: 'AT.x' }, 'ver', /Okta/],
  [{ iss: 'https://shop.eu.auth0.com/' }, 'gty', /grant/],
  [{ iss: 'https://id.shop.test/', sub: 'auth0|17' }, 'iss', /slash/],
  [{ iss: 'https://id.shop.test/realms/main' }, 'realm_access', /roles/],
  [{ iss: 'https://cognito-idp.eu-west-1.amazonaws.com/p' }, 'cognito:groups', /groups/],
  [{ iss: 'shop' }, 'azp', /client ID/],
])('explains, in a token with %j, %s', (claims, name, help) => {
  expect(helpFor(claims, name)).toMatch(help);
});

it.each(['ver', 'uid', 'tid', 'iss', 'constructor'])('lends no issuer’s meaning to an ordinary token’s %s', (name) => {
  expect(helpFor({ iss: 'https://id.shop.test', ver: 1, uid: 7, tid: 3 }, name)).toBeUndefined();
});

it('says more than RFC 7519, and leaves a type’s own words alone', () => {
  const claims = { iss: 'https://shop.eu.auth0.com/' };
  expect(helpFor(claims, 'iss', 'oauth-access-token')).toMatch(/slash/);
  expect(helpFor(claims, 'scope', 'oauth-access-token')).toBeUndefined();
  expect(helpFor({}, 'name', 'webex-guest')).toBeUndefined();
});
