import { generic, hasForm } from '@/core/token-types/generic';
import type { TokenType } from '@/core/token-types/token-type';
import { appleApns } from './apple/apns-token';
import { appleConnect } from './apple/connect-token';
import { appleSignIn } from './apple/sign-in-token';
import { auth0Opaque } from './auth0/opaque-token';
import { cognito } from './aws/cognito-token';
import { docusign } from './docusign/grant-token';
import { firebaseCustom } from './firebase/custom-token';
import { githubApp } from './github/app-token';
import { googleServiceAccount } from './google/service-account-token';
import { MAIN_TYPES } from './main-types';
import { entraAssertion } from './microsoft/entra-assertion-token';
import { microsoftGraph } from './microsoft/graph-token';
import { salesforce } from './salesforce/grant-token';
import { snowflake } from './snowflake/key-pair-token';
import { oauthAccessToken } from './standards/access-token';
import { clientAssertion } from './standards/client-assertion-token';
import { dpop } from './standards/dpop-token';
import { oidcIdToken } from './standards/id-token';
import { twilio } from './twilio/access-token';
import { webexGuest } from './webex/guest-token';
import { webexService } from './webex/service-token';
import { zoomAccess } from './zoom/access-token';
import { zoomMeeting } from './zoom/meeting-token';
import { zoomVideo } from './zoom/video-token';

/** In menu order. Of two types that fit a token equally well, the earlier wins. */
export const TOKEN_TYPES: readonly TokenType[] = [
  ...MAIN_TYPES,
  zoomVideo,
  zoomMeeting,
  webexService,
  zoomAccess,
  webexGuest,
  appleApns,
  appleConnect,
  appleSignIn,
  googleServiceAccount,
  firebaseCustom,
  entraAssertion,
  microsoftGraph,
  githubApp,
  salesforce,
  docusign,
  snowflake,
  twilio,
  cognito,
  auth0Opaque,
  clientAssertion,
  oidcIdToken,
  oauthAccessToken,
  dpop,
  generic,
];

export const SIGNABLE_TYPES = TOKEN_TYPES.filter(hasForm);

export const typeById = (id: string | undefined): TokenType | undefined => TOKEN_TYPES.find((type) => type.id === id);
