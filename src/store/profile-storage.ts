// The file is stored as it was opened. It names its own format and version.
const STORAGE_KEY = 'claimcheck.profile';

export function readStored(): string | undefined {
  try {
    return localStorage.getItem(STORAGE_KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** With no text, it removes the profile. Gives the reason when nothing was written. */
export function writeStored(text: string | undefined): string | undefined {
  try {
    if (text === undefined) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, text);
    return undefined;
  } catch {
    return 'this browser’s storage is full or switched off';
  }
}

/** The browser tells only of what other tabs do. Presets send an event of their own, which has no storage area. */
export const watchStored = (onChange: () => void): void =>
  addEventListener('storage', ({ key, storageArea }) => storageArea && [STORAGE_KEY, null].includes(key) && onChange());
