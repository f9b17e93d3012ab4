import { opaqueToken } from '@/core/paste/not-jwts';

export const slackAccessToken = opaqueToken(/xox[a-z]-/);
