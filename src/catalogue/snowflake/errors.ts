import type { Verifier } from '@/core/evidence/errors/verifier';

/** A client mostly sees 390144. An admin gets the other names from SYSTEM$GET_LOGIN_FAILURE_DETAILS. */
export const snowflakeErrors: Verifier = {
  name: 'Snowflake',
  types: ['snowflake'],
  mark: /snowflake|JWT_TOKEN_[A-Z]|\b390144\b/i,
  messages: [
    {
      says: ['JWT token is invalid'],
      codes: [390144],
      about: 'any',
      remedy: "Have an admin run SELECT SYSTEM$GET_LOGIN_FAILURE_DETAILS('<the message’s id>'), and paste the result.",
      isCatchAll: true,
    },
    {
      says: ['JWT_TOKEN_INVALID_USER_IN_ISSUER'],
      codes: [394300],
      about: 'claim-value',
      claim: 'iss',
      faults: ['@sub'],
      remedy: 'Use the user’s LOGIN_NAME, in capitals.',
    },
    {
      says: ['JWT_TOKEN_INVALID_ISSUE_TIME'],
      codes: [394302],
      about: 'lifetime',
      faults: ['@iat'],
      meaning: 'The login did not arrive within 60 s of iat.',
      remedy: 'Sign just before the login, and sync the signer’s clock.',
    },
    { says: ['JWT_TOKEN_INVALID_EXPIRATION_TIME'], codes: [394303], about: 'expired' },
    {
      says: ['JWT_TOKEN_INVALID_PUBLIC_KEY_FINGERPRINT_MISMATCH'],
      codes: [394304],
      about: 'signature',
      meaning: 'The fingerprint in iss does not match the user’s key.',
    },
    { says: ['JWT_TOKEN_INVALID_ALGORITHM'], codes: [394305], about: 'algorithm' },
    {
      says: ['JWT_TOKEN_ACCOUNT_MISMATCH'],
      codes: [394307],
      about: 'claim-value',
      claim: 'sub',
      meaning: 'The token names a different account from the URL.',
      remedy: 'Use the URL’s account, in capitals and with hyphens for its dots.',
    },
  ],
};
