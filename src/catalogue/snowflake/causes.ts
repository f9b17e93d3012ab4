import { likely, stillOpen, type Cause } from '@/core/diagnosis/cause';
import { matches } from '@/core/token-types/marks';
import { openKeyCause } from '../any-verifier/signs';
import { snowflakeErrors } from './errors';

const WITH_REGION = /^[^.]+\.(?:PRIVATELINK|[A-Z]+(?:-[A-Z]+)+-?\d|AWS|AZURE|GCP)\../i;

export const snowflakeAccountWithRegion: Cause = {
  id: 'snowflake-account-with-region',
  code: 'claim-value',
  path: 'sub',
  frequency: 'common',
  summary:
    'The account in sub and iss is followed by a region, a cloud or privatelink, as in its URL. Snowflake wants the account alone.',
  remedy: 'Cut the account at its first dot, so that both claims start with ACCOUNT.USER.',
  explains: ['any'],
  types: ['snowflake'],
  test({ token: { payload }, rejection }) {
    if (rejection.verifier === snowflakeErrors && matches(payload.object.sub, WITH_REGION)) return likely();
    // A second dot may also be part of the user's name.
    return matches(payload.object.sub, /^[^.]+\.[^.]+\./) ? stillOpen() : undefined;
  },
};

export const snowflakeKeyNotOnUser = openKeyCause({
  id: 'snowflake-key-not-on-user',
  types: ['snowflake'],
  frequency: 'common',
  summary: 'RSA_PUBLIC_KEY_FP in DESCRIBE USER is not the fingerprint in iss.',
  remedy: 'Set this key pair’s public key on the user.',
});

export const snowflakeUserOrAccountWrong = openKeyCause({
  id: 'snowflake-user-or-account-wrong',
  types: ['snowflake'],
  frequency: 'occasional',
  summary: 'The user is not the LOGIN_NAME, or the account is not the URL’s.',
  remedy: 'Put the URL’s account and the user’s LOGIN_NAME in iss and sub.',
});
