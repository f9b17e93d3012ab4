import type { Catalogue } from '@/core/catalogue/catalogue';
import { useProfile } from './profile';
import { useSandbox } from './sandbox';

/** Undefined with no profile. The tour and the gallery show the same to everyone, so they have none either. */
export function useTeamCatalogue(): Catalogue | undefined {
  const catalogue = useProfile((state) => state.catalogue);
  return useSandbox(({ showing }) => showing) ? undefined : catalogue;
}

export const teamCatalogue = (): Catalogue | undefined =>
  useSandbox.getState().showing ? undefined : useProfile.getState().catalogue;

export const useIsProfileLoading = (): boolean => useProfile(({ loading }) => loading > 0);
