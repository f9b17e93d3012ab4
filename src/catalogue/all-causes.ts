import type { Cause } from '@/core/diagnosis/cause';
import * as algorithm from './any-verifier/algorithm-causes';
import * as checked from './any-verifier/checked-causes';
import * as claim from './any-verifier/claim-causes';
import * as header from './any-verifier/header-causes';
import * as history from './any-verifier/history-causes';
import * as settings from './any-verifier/settings-causes';
import * as workingRequest from './any-verifier/working-request-causes';
import * as workingToken from './any-verifier/working-token-causes';
import * as issuer from './any-verifier/issuer-causes';
import * as key from './any-verifier/key-causes';
import * as purpose from './any-verifier/purpose-causes';
import * as secret from './any-verifier/secret-causes';
import * as sending from './any-verifier/sending-causes';
import * as stated from './any-verifier/stated-causes';
import * as transport from './any-verifier/transport-causes';
import * as apple from './apple/causes';
import * as auth0 from './auth0/causes';
import * as aws from './aws/causes';
import * as cobrowseIo from './cobrowse-io/causes';
import * as docusign from './docusign/causes';
import * as dotnet from './dotnet/causes';
import * as firebase from './firebase/causes';
import * as github from './github/causes';
import * as google from './google/causes';
import * as jitsi from './jitsi/causes';
import * as jjwt from './jjwt/causes';
import * as jsonwebtoken from './jsonwebtoken/causes';
import * as jwksRsa from './jwks-rsa/causes';
import * as keycloak from './keycloak/causes';
import * as microsoft from './microsoft/causes';
import * as okta from './okta/causes';
import * as phpJwt from './php-jwt/causes';
import * as postgrest from './postgrest/causes';
import * as pyjwt from './pyjwt/causes';
import * as rustJsonwebtoken from './rust-jsonwebtoken/causes';
import * as salesforce from './salesforce/causes';
import * as snowflake from './snowflake/causes';
import * as spring from './spring/causes';
import * as twilio from './twilio/causes';
import * as webex from './webex/causes';
import * as zoom from './zoom/causes';
import * as zoomErrors from './zoom/error-causes';
import * as zoomReply from './zoom/reply-causes';

const FILES = [
  algorithm,
  checked,
  claim,
  header,
  history,
  issuer,
  key,
  purpose,
  secret,
  sending,
  settings,
  stated,
  transport,
  workingRequest,
  workingToken,
  apple,
  auth0,
  aws,
  cobrowseIo,
  docusign,
  dotnet,
  firebase,
  github,
  google,
  jitsi,
  jjwt,
  jsonwebtoken,
  jwksRsa,
  keycloak,
  microsoft,
  okta,
  phpJwt,
  postgrest,
  pyjwt,
  rustJsonwebtoken,
  salesforce,
  snowflake,
  spring,
  twilio,
  webex,
  zoom,
  zoomErrors,
  zoomReply,
];

/** Every cause that a file exports, in no order: the ranker decides that. */
export const CAUSES: readonly Cause[] = FILES.flatMap((file) => Object.values<Cause>(file));
