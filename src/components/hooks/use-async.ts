import { useEffect, useState } from 'react';

export interface Async<T> {
  /** The result of the current task, and never of an earlier one. */
  value?: T;
  /** The last result of any task, for views that would flicker without one. */
  latest?: T;
  isPending: boolean;
  /** Set when the task threw, which in practice means that its code could not be loaded. */
  retry?: () => void;
}

/** Runs `task` whenever its identity changes, so memoise it on its inputs. */
export function useAsync<T>(task: (() => Promise<T>) | undefined): Async<T> {
  const [attempt, setAttempt] = useState(0);
  const [settled, setSettled] = useState<{ task: unknown; value?: T; hasFailed?: boolean }>();

  useEffect(() => {
    let isCurrent = true;
    task?.().then(
      (value) => isCurrent && setSettled({ task, value }),
      () => isCurrent && setSettled({ task, hasFailed: true }),
    );
    return () => {
      isCurrent = false;
    };
  }, [task, attempt]);

  const current = task && settled?.task === task ? settled : undefined;
  return {
    value: current?.value,
    latest: task && settled?.value,
    isPending: task !== undefined && current === undefined,
    retry: current?.hasFailed ? () => setAttempt(attempt + 1) : undefined,
  };
}
