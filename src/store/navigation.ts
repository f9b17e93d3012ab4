import type { KeyInput } from '@/core/keys/key-reading';
import { showToast } from './toast';
import { setKey, useWorkspace } from './workspace';

/** A page's route is also the place of its key in the workspace. */
export const INSPECT = 'inspect';
export const KEYS = 'keys';
export const signRoute = (typeId: string): string => `sign/${typeId}`;

export function go(route: string): void {
  location.hash = `#/${route}`;
}

export function openWithKey(route: string, key: KeyInput): void {
  const before = useWorkspace.getState().keys[route];
  setKey(route, key);
  go(route);
  if (before?.text && before.text !== key.text)
    showToast('This replaced the key that was here.', () => setKey(route, before));
}
