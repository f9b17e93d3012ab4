import { flushSync } from 'react-dom';
import { create } from 'zustand';

interface DecodedView {
  /** Undefined until the user chooses. */
  view?: 'table' | 'json';
  /** The claim of the finding that is pointed at. */
  claim?: string;
  /** The part of the pasted token that is pointed at. */
  part?: string;
}

export const useDecodedView = create<DecodedView>(() => ({}));

export const markClaim = (claim?: string) => useDecodedView.setState({ claim });
export const markPart = (part?: string) => useDecodedView.setState({ part });

export const claimAnchor = (name: string) => `claim-${encodeURIComponent(name.toWellFormed())}`;

export function goToClaim(name: string): void {
  flushSync(() => useDecodedView.setState({ view: 'table' }));
  document.getElementById(claimAnchor(name))?.focus();
}
