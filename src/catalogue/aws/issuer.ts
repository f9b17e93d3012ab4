import { matches } from '@/core/token-types/marks';
import type { Issuer } from '@/core/token-types/issuer';

export const cognitoIssuer: Issuer = {
  issued: (claims) => matches(claims.iss, /cognito-idp\./) || 'cognito:username' in claims || 'origin_jti' in claims,
  claims: {
    iss: 'The user pool, with its region.',
    sub: 'The user’s unchanging id in the pool.',
    aud: 'The app client’s ID. An access token has it in client_id instead.',
    client_id: 'The app client’s ID. An ID token has it in aud instead.',
    username: 'The user’s name in the pool.',
    'cognito:username': 'The user’s name in the pool.',
    'cognito:groups': 'The user’s groups in the pool.',
    'cognito:roles': 'The IAM roles of the user’s groups.',
    'cognito:preferred_role': 'The IAM role of the group that takes precedence.',
    origin_jti: 'Ties it to its refresh token, so that both are revoked together.',
    event_id: 'The sign-in that it came from.',
    version: 'The version of Cognito’s format.',
    identities: 'The outside accounts that are linked to the user.',
  },
};
