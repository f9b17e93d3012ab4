import { TOKEN_TYPES } from '@/catalogue/all-types';
import type { TokenType } from '@/core/token-types/token-type';
import { useTeamCatalogue } from './team-catalogue';

/** The types in force, for a page that needs no more of the catalogue. */
export const useTypes = (): readonly TokenType[] => useTeamCatalogue()?.types ?? TOKEN_TYPES;
