import { create } from 'zustand';
import { EMPTY_WORKSPACE, replaceWorkspace, useWorkspace, type Workspace } from './workspace';

/** The tour and the gallery use the real pages. Meanwhile the user's own inputs wait here, untouched. */
interface Sandbox {
  setAside?: Workspace;
  /** The tour's step on show, if the tour is running. */
  tourStep?: number;
  /** Where the tour was left. */
  resumeAt?: number;
}

export const useSandbox = create<Sandbox>(() => ({}));

export function enterSandbox(inputs: Partial<Workspace>, tourStep?: number): void {
  useSandbox.setState(({ setAside, resumeAt }) => ({
    setAside: setAside ?? useWorkspace.getState(),
    tourStep,
    resumeAt: tourStep ?? resumeAt,
  }));
  replaceWorkspace({ ...EMPTY_WORKSPACE, ...inputs });
}

export function leaveSandbox(): void {
  const { setAside } = useSandbox.getState();
  if (setAside) replaceWorkspace(setAside);
  useSandbox.setState({ setAside: undefined, tourStep: undefined });
}
