/** For work that the console can do without, so its failure is passed over. */
export function whenIdle(work: () => Promise<unknown>): void {
  // Safari has no requestIdleCallback.
  (globalThis.requestIdleCallback ?? setTimeout)(() => void work().catch(() => undefined));
}
