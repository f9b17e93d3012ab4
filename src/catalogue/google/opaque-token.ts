import { opaqueToken } from '@/core/paste/not-jwts';

export const googleAccessToken = opaqueToken(/ya29\./);
