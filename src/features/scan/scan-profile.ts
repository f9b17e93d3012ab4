import { useMemo } from 'react';
import type { Profile } from '@/core/profile/format';
import { useProfile } from '@/store/profile';
import { teamCatalogue, useTeamCatalogue } from '@/store/team-catalogue';

/** What the worker needs to make the catalogue in force, whose functions cannot be sent to it. */
export interface ScanProfile {
  profile?: Profile;
  fetched: Record<string, string>;
}

export function scanProfile(): ScanProfile {
  const { profile, fetched } = useProfile.getState();
  return { profile: teamCatalogue() && profile, fetched };
}

export function useScanProfile(): ScanProfile {
  const profile = useProfile((state) => state.profile);
  const fetched = useProfile((state) => state.fetched);
  const isInForce = useTeamCatalogue() !== undefined;
  return useMemo(() => ({ profile: isInForce ? profile : undefined, fetched }), [isInForce, profile, fetched]);
}

export const isSameProfile = (a: ScanProfile, b: ScanProfile): boolean =>
  a.profile === b.profile && a.fetched === b.fetched;
