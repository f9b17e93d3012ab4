import { create } from 'zustand';
import type { KeyInput } from '@/core/keys/key-reading';

// Weak, so that it keeps no key in memory once the workspace has dropped it.
const useSavedKeys = create(() => ({ saved: new WeakSet<KeyInput>() }));

export const markSaved = (key: KeyInput): void => useSavedKeys.setState(({ saved }) => ({ saved: saved.add(key) }));

export const useIsSaved = (key: KeyInput): boolean => useSavedKeys(({ saved }) => saved.has(key));
