import { EMPTY_WORKSPACE, replaceWorkspace, useWorkspace } from './workspace';

/** Inputs that were taken off the pages. One of the two must follow. */
export interface SetAside {
  restore: () => void;
  discard: () => void;
}

const pages = new Set<() => SetAside>();

/** For a page that holds inputs outside the workspace. */
export const onSetAside = (setAside: () => SetAside): void => void pages.add(setAside);

/** Empties every page. */
export function setInputsAside(): SetAside {
  const workspace = useWorkspace.getState();
  const parts = [...pages].map((setAside) => setAside());
  replaceWorkspace(EMPTY_WORKSPACE);
  return {
    restore() {
      setInputsAside().discard();
      replaceWorkspace(workspace);
      for (const part of parts) part.restore();
    },
    discard() {
      for (const part of parts) part.discard();
    },
  };
}
