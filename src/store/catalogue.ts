// This brings the whole catalogue with it. The first screen uses team-catalogue.ts.
import { CATALOGUE } from '@/catalogue/catalogue';
import type { Catalogue } from '@/core/catalogue/catalogue';
import { teamCatalogue, useTeamCatalogue } from './team-catalogue';

/** The catalogue in force. Give no verdict with it while `useIsProfileLoading` is true. */
export const useCatalogue = (): Catalogue => useTeamCatalogue() ?? CATALOGUE;

export const catalogueInForce = (): Catalogue => teamCatalogue() ?? CATALOGUE;
