import { create } from 'zustand';
import type { InspectorInput } from '@/core/inspect/given';
import type { KeyInput } from '@/core/keys/key-reading';
import type { FormValues } from '@/core/sign/form';

/** Everything that the user has entered. It lives in memory only. */
export interface Workspace {
  /** One token, and all that was chosen for it. */
  inspector: InspectorInput;
  /** By the field's place, so that one page's key never overwrites another's. */
  keys: Record<string, KeyInput>;
  /** By token type. */
  forms: Record<string, FormValues>;
  /** Lesser inputs, by name. */
  texts: Record<string, string>;
  /** What "Fix it" changed on the way to a form. */
  mended?: { typeId: string; changes: string[] };
  /** Goes up when the inputs are replaced wholesale, so that pages drop their own state too. */
  generation: number;
}

export const EMPTY_WORKSPACE: Workspace = { inspector: { text: '' }, keys: {}, forms: {}, texts: {}, generation: 0 };

export const useWorkspace = create<Workspace>(() => EMPTY_WORKSPACE);

const { setState } = useWorkspace;

export const replaceWorkspace = (workspace: Workspace): void =>
  setState(({ generation }) => ({ ...workspace, generation: generation + 1 }), true);

/** For choices about the token on show. `inspector.ts` changes the token. */
export const updateInspector = (change: Partial<InspectorInput>): void =>
  setState(({ inspector }) => ({ inspector: { ...inspector, ...change } }));

export const setForm = (typeId: string, values: FormValues): void =>
  setState(({ forms }) => ({ forms: { ...forms, [typeId]: values } }));

export const NO_KEY_INPUT: KeyInput = { text: '' };

export const setKey = (place: string, key: KeyInput): void =>
  setState(({ keys }) => ({ keys: { ...keys, [place]: key } }));

export const useKey = (place: string): KeyInput => useWorkspace(({ keys }) => keys[place] ?? NO_KEY_INPUT);

export const setText = (name: string, text: string): void =>
  setState(({ texts }) => ({ texts: { ...texts, [name]: text } }));

export function useText(name: string, initial = ''): [string, (text: string) => void] {
  return [useWorkspace(({ texts }) => texts[name] ?? initial), (text) => setText(name, text)];
}
