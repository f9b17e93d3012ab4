import { useCallback, useLayoutEffect, useRef } from 'react';

/** A function that never changes and calls the latest `handler`, so that a memoised child need not render again. */
export function useStableHandler<Argument>(handler: ((argument: Argument) => void) | undefined) {
  const latest = useRef(handler);
  useLayoutEffect(() => {
    latest.current = handler;
  });
  return useCallback((argument: Argument) => latest.current?.(argument), []);
}
