/** For work that the console can do without, so its failure is passed over. */
export function whenIdle(work: () => unknown): void {
  // Safari has no requestIdleCallback.
  (globalThis.requestIdleCallback ?? setTimeout)(
    () => void new Promise((resolve) => resolve(work())).catch(() => undefined),
  );
}
