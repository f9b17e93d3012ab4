import type { NotJwt } from '@/core/paste/not-jwts';
import { githubAccessToken } from './github/opaque-token';
import { googleAccessToken } from './google/opaque-token';
import { salesforceAccessToken } from './salesforce/opaque-token';
import { slackAccessToken } from './slack/opaque-token';
import { zoomOldSignature } from './zoom/old-signature';

export const NOT_JWTS: NotJwt[] = [
  zoomOldSignature,
  googleAccessToken,
  githubAccessToken,
  slackAccessToken,
  salesforceAccessToken,
];
