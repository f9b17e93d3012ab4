import { opaqueToken } from '@/core/paste/not-jwts';

export const salesforceAccessToken = opaqueToken(/00D\w{12,15}!/);
