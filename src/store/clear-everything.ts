import { useSandbox } from './sandbox';
import { EMPTY_WORKSPACE, replaceWorkspace } from './workspace';

const cleaners = new Set<() => void>();

/** For a page that holds inputs outside the workspace. */
export const onClearEverything = (clean: () => void): void => void cleaners.add(clean);

export function clearEverything(): void {
  useSandbox.setState({}, true);
  replaceWorkspace(EMPTY_WORKSPACE);
  for (const clean of cleaners) clean();
}
