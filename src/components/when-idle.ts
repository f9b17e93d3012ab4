/** For work that the console can do without, so its failure is passed over. */
export function whenIdle(work: () => unknown): void {
  const attempt = async () => await work();
  // Safari has no requestIdleCallback.
  (globalThis.requestIdleCallback ?? setTimeout)(() => void attempt().catch(() => undefined));
}
