import type { Progress } from '@/core/scan/scan';

const QUIET_FOR = 1000;

/** On a terminal one line is redrawn. Elsewhere, such as in CI, a line is added now and then. */
export function progressOnStderr() {
  const { stderr } = process;
  const interval = stderr.isTTY ? 200 : 5000;
  let dueAt = performance.now() + QUIET_FOR;
  let isShown = false;
  return {
    show: ({ stage, fraction }: Progress, isSizeKnown: boolean): void => {
      if (performance.now() < dueAt) return;
      dueAt = performance.now() + interval;
      const line = `${stage}…${isSizeKnown || stage === 'Checking' ? ` ${Math.floor(fraction * 100)}%` : ''}`;
      stderr.write(stderr.isTTY ? `\r${line.padEnd(16)}` : `${line}\n`);
      isShown = true;
    },
    clear: (): void => void (isShown && stderr.isTTY && stderr.write(`\r${' '.repeat(16)}\r`)),
  };
}
