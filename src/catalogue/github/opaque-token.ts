import { opaqueToken } from '@/core/paste/not-jwts';

export const githubAccessToken = opaqueToken(/gh[opsur]_|github_pat_/);
