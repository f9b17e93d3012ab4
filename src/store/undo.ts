import type { KeyInput } from '@/core/keys/key-reading';
import { showToast, useToast } from './toast';
import { setKey, useWorkspace } from './workspace';

/** Undoing brings back the offer that this one covered, so several changes in a row can all be undone. */
export function offerUndo(text: string, undo: () => void): void {
  const covered = useToast.getState().toast;
  showToast(text, () => {
    undo();
    if (covered?.undo) showToast(covered.text, covered.undo);
  });
}

/** A passing message must not take away the only way back. */
export function sayBesideUndo(text: string): void {
  const covered = useToast.getState().toast;
  if (!covered?.undo) showToast(text);
  else if (!covered.text.startsWith(text)) showToast(`${text}. ${covered.text}`, covered.undo);
}

/** The key that was there may be the only copy. `alsoUndo` takes back what was changed along with it. */
export function replaceKey(place: string, key: KeyInput, text: string, alsoUndo?: () => void): void {
  const before = useWorkspace.getState().keys[place];
  setKey(place, key);
  if (!before?.text || before.text === key.text) return;
  offerUndo(text, () => {
    setKey(place, before);
    alsoUndo?.();
  });
}
