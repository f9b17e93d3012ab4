import type { KeyInput } from '@/core/keys/key-reading';

/** The keys that this page made. One that the user edits or replaces is another object, and so drops out. */
export const testKeys = new WeakSet<KeyInput>();
