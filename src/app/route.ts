import { create } from 'zustand';
import { readLink } from '@/core/report/read-link';
import { replaceInspector } from '@/store/inspector';
import { INSPECT } from '@/store/navigation';
import { leaveSandbox } from '@/store/sandbox';
import { NO_KEY_INPUT } from '@/store/workspace';

export const useRoute = create<{ page: string; detail?: string }>(() => ({ page: INSPECT }));

function readAddress() {
  const link = readLink(location.hash);
  if (link) {
    leaveSandbox();
    // Replaced, not pushed, so that the token is in neither the address bar nor the Back button's list.
    history.replaceState(null, '', `#/${INSPECT}`);
    // A key left from another token would overrule what the sender found.
    replaceInspector(link, NO_KEY_INPUT);
  }
  const [page, detail] = location.hash.replace(/^#\/?|\?.*/g, '').split('/');
  useRoute.setState({ page: page || INSPECT, detail: detail || undefined });
}

export function watchAddress(): void {
  readAddress();
  addEventListener('hashchange', readAddress);
}
