import type { KeyInput } from '@/core/keys/key-reading';
import { replaceKey } from './undo';

/** A page's route is also the place of its key in the workspace. */
export const INSPECT = 'inspect';
export const KEYS = 'keys';
export const signRoute = (typeId: string): string => `sign/${typeId}`;

export function go(route: string): void {
  location.hash = `#/${route}`;
}

export function openWithKey(route: string, key: KeyInput, alsoUndo?: () => void): void {
  go(route);
  replaceKey(route, key, 'This replaced the key that was here.', alsoUndo);
}
