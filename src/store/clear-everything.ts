import { useSandbox } from './sandbox';
import { setInputsAside } from './set-aside';
import { showToast, useToast } from './toast';

const CLEARED = 'Everything was cleared. Close this message to forget it for good.';

export function clearEverything(): void {
  const { toast: earlier } = useToast.getState();
  const sandbox = useSandbox.getState();
  const inputs = setInputsAside();
  useSandbox.setState({}, true);
  // A second click must not cost the first one's undo.
  if (earlier?.text === CLEARED) {
    inputs.discard();
    return showToast(CLEARED, earlier.undo);
  }
  let isUndone = false;
  function undo() {
    isUndone = true;
    inputs.restore();
    useSandbox.setState(sandbox, true);
  }
  showToast(CLEARED, undo);
  const unsubscribe = useToast.subscribe(({ toast }) => {
    if (toast?.undo === undo) return;
    unsubscribe();
    // The message closes just before its undo runs.
    queueMicrotask(() => {
      if (isUndone) return;
      inputs.discard();
      sandbox.setAside?.discard();
    });
  });
}
