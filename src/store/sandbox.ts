import { create } from 'zustand';
import { setInputsAside, type SetAside } from './set-aside';
import { EMPTY_WORKSPACE, replaceWorkspace, type Workspace } from './workspace';

/** A page, and what its fields hold. */
export interface Scene {
  route: string;
  inputs: Partial<Workspace>;
}

/** `target` is a CSS selector for what is being talked about. */
export type Showing = ({ tourStep: number; exhibit?: undefined } | { tourStep?: undefined; exhibit: string }) & {
  target: string;
};

/** The tour and the gallery use the real pages. Meanwhile the user's own inputs wait here, untouched. */
interface Sandbox {
  showing?: Showing;
  setAside?: SetAside;
  /** The step at which the tour was left. */
  resumeAt?: number;
}

export const useSandbox = create<Sandbox>(() => ({}));

export function enterSandbox(inputs: Scene['inputs'], showing: Showing): void {
  const { setAside, resumeAt } = useSandbox.getState();
  const replaced = setInputsAside();
  if (setAside) replaced.discard();
  useSandbox.setState({ showing, setAside: setAside ?? replaced, resumeAt: showing.tourStep ?? resumeAt });
  replaceWorkspace({ ...EMPTY_WORKSPACE, ...inputs });
}

export function leaveSandbox(): void {
  useSandbox.getState().setAside?.restore();
  useSandbox.setState({ setAside: undefined, showing: undefined });
}
