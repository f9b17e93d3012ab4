import { gateFor } from '@/core/gate/gate';
import { NO_KEY } from '@/core/keys/key-reading';
import { gateFinding } from '@/core/report/gate-findings';
import { toReported } from '@/core/report/ticket';
import type { Controls } from '@/core/vocabulary/controls';
import type { Finding } from '@/core/vocabulary/finding';
import type { Result } from './public-types.js';

/** Both the verdict and the list are made from findings that have passed the gate. */
export function resultOf<Format extends string>(
  format: Format,
  findings: Finding[],
  verdictOf: (passed: Finding[]) => string,
  controls: Controls,
  reading = NO_KEY,
): Result<Format> {
  const passed = findings.map((found) => gateFinding(found, gateFor(reading)));
  return {
    format,
    version: 1,
    verdict: verdictOf(passed),
    findings: passed.map((found) => toReported(found, controls)),
  };
}
