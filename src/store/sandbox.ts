import { create } from 'zustand';
import { go } from './navigation';
import { EMPTY_WORKSPACE, replaceWorkspace, useWorkspace, type Workspace } from './workspace';

/** A page, and what its fields hold. */
export interface Scene {
  route: string;
  inputs: Partial<Workspace>;
}

export type Showing = { tourStep: number; exhibit?: undefined } | { tourStep?: undefined; exhibit: string };

/** The tour and the gallery use the real pages. Meanwhile the user's own inputs wait here, untouched. */
interface Sandbox {
  showing?: Showing;
  setAside?: Workspace;
  /** The step at which the tour was left. */
  resumeAt?: number;
}

export const useSandbox = create<Sandbox>(() => ({}));

export function enterSandbox({ route, inputs }: Scene, showing: Showing): void {
  useSandbox.setState(({ setAside, resumeAt }) => ({
    showing,
    setAside: setAside ?? useWorkspace.getState(),
    resumeAt: showing.tourStep ?? resumeAt,
  }));
  replaceWorkspace({ ...EMPTY_WORKSPACE, ...inputs });
  go(route);
}

export function leaveSandbox(): void {
  const { setAside } = useSandbox.getState();
  if (setAside) replaceWorkspace(setAside);
  useSandbox.setState({ setAside: undefined, showing: undefined });
}
