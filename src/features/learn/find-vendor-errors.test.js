import { expect, test } from 'vitest';
import { findVendorErrors, readCause } from './find-vendor-errors';

const found = (query) => findVendorErrors(query).map(({ type, error }) => `${type.id} ${error.code.split(' ')[0]}`);

test.each([
  ['38', ['webex-connect TokenInvalid']],
  ['6029', ['webex-connect TokenExpired']],
  ['TokenExpired', ['webex-connect TokenExpired']],
  ['token expired', ['webex-connect TokenExpired']],
  ['3712', ['zoom-meeting 3712']],
  ['{"errorCode":3712,"errorMessage":"Signature is invalid."}', ['zoom-meeting 3712']],
  ['2001', ['zoom-cobrowse 2001']],
  ['{"error":"invalid_client"}', ['zoom-byok invalid_client']],
  ['role', ['zoom-video 3010', 'zoom-meeting 3708']],
  ['371', []],
  ['unconfirmed', []],
  ['', []],
])('%j finds %j', (query, errors) => {
  expect(found(query)).toEqual(errors);
});

test.each([
  ['expired', 'it has expired'],
  ['claim-missing@appId', 'appId is missing or empty'],
  ['@mn', 'mn is missing or wrong'],
])('the cause %s reads %j', (cause, clause) => {
  expect(readCause(cause).clause).toBe(clause);
});
