import { leaveSandbox, useSandbox } from '@/store/sandbox';

/** What Back or Forward does on reaching a history entry, by the entry's id. A reload forgets it, as it does the tour. */
const actions = new Map<unknown, () => void>();

function idFor(action: () => void): string {
  const id = crypto.randomUUID();
  actions.set(id, action);
  return id;
}

const markAsOutside = () => history.replaceState(idFor(leaveSandbox), '');

/** Opens a page in a history entry of its own, even if that page is already open. */
export function pushEntry(route: string, onReturn: () => void): void {
  history.pushState(idFor(onReturn), '', `#/${route}`);
  dispatchEvent(new HashChangeEvent('hashchange'));
}

/** Call it before the sandbox opens, so that Back to this entry closes it. */
export function rememberWayOut(): void {
  if (!useSandbox.getState().showing) markAsOutside();
}

addEventListener('popstate', ({ state }) => actions.get(state)?.());
useSandbox.subscribe(({ showing }, before) => before.showing && !showing && markAsOutside());
