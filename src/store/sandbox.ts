import { create } from 'zustand';
import { go } from './navigation';
import { setInputsAside, type SetAside } from './set-aside';
import { EMPTY_WORKSPACE, replaceWorkspace, type Workspace } from './workspace';

/** A page, and what its fields hold. */
export interface Scene {
  route: string;
  inputs: Partial<Workspace>;
}

export type Showing = { tourStep: number; exhibit?: undefined } | { tourStep?: undefined; exhibit: string };

/** The tour and the gallery use the real pages. Meanwhile the user's own inputs wait here, untouched. */
interface Sandbox {
  showing?: Showing;
  setAside?: SetAside;
  /** The step at which the tour was left. */
  resumeAt?: number;
}

export const useSandbox = create<Sandbox>(() => ({}));

export function enterSandbox({ route, inputs }: Scene, showing: Showing): void {
  const { setAside = setInputsAside(), resumeAt } = useSandbox.getState();
  useSandbox.setState({ showing, setAside, resumeAt: showing.tourStep ?? resumeAt });
  replaceWorkspace({ ...EMPTY_WORKSPACE, ...inputs });
  go(route);
}

export function leaveSandbox(): void {
  useSandbox.getState().setAside?.restore();
  useSandbox.setState({ setAside: undefined, showing: undefined });
}
