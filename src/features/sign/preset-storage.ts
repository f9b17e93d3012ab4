import { useMemo, useSyncExternalStore } from 'react';
import { NO_PRESETS, readPresets, writePresets, type Preset, type PresetsReading } from '@/core/presets/presets-file';

const STORAGE_KEY = 'claimcheck.presets';

/** Null when nothing is stored, undefined when the browser allows no storage. */
export function storedText(): string | null | undefined {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    return undefined;
  }
}

function read(text: string | null | undefined): PresetsReading {
  if (text === undefined) return { fault: { kind: 'unavailable', reason: 'this browser allows the page no storage' } };
  return text === null ? { file: NO_PRESETS } : readPresets(text);
}

// The browser sends this event to the other tabs only.
const announce = () => dispatchEvent(new StorageEvent('storage'));

function subscribe(notify: () => void) {
  addEventListener('storage', notify);
  return () => removeEventListener('storage', notify);
}

export function useStoredPresets(): PresetsReading {
  const text = useSyncExternalStore(subscribe, storedText);
  return useMemo(() => read(text), [text]);
}

/** Reads afresh, as another tab may have saved since. Gives the reason when nothing was written. */
export function changePresets(change: (presets: Preset[]) => Preset[]): string | undefined {
  const { file, fault } = read(storedText());
  if (fault) return fault.reason;
  try {
    localStorage.setItem(STORAGE_KEY, writePresets({ ...file, presets: change(file.presets) }));
  } catch {
    return 'this browser’s storage is full or switched off';
  }
  announce();
  return undefined;
}

export function discardStored(): void {
  localStorage.removeItem(STORAGE_KEY);
  announce();
}
