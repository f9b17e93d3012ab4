import { useMemo, useState } from 'react';
import { useAsync } from '@/components/hooks/use-async';
import { useNow } from '@/components/hooks/use-now';
import type { InspectorInput } from '@/core/inspect/given';
import { inspect } from '@/core/inspect/inspect';
import type { Memory } from '@/core/inspect/memory';
import type { Report } from '@/core/inspect/report';
import type { KeyInput } from '@/core/keys/key-reading';

/** The decoded view is ready in the same render as the paste. What needs the key, or the text around the token, comes later. */
export function useInspection(input: InspectorInput, key: KeyInput) {
  const now = useNow();
  const [memory] = useState<Memory>(() => new Map());
  const first = useMemo(() => preview({ ...input, key, now, memory }), [input, key, now, memory]);
  const { isComplete } = first;
  const task = useMemo(
    () =>
      isComplete ? undefined : async () => ({ input, key, report: await inspect({ ...input, key, now, memory }) }),
    [isComplete, input, key, now, memory],
  );
  const { latest, retry } = useAsync(task);
  // A report on these inputs stays on show while the next second's is made.
  const finished = latest?.input === input && latest.key === key ? latest.report : undefined;
  const report: Report = finished ?? first;
  const isPending = task !== undefined && !finished && !retry;
  return {
    input,
    key,
    report,
    hasVerdict: !isPending || first.isFinal,
    reading: latest?.report.reading,
    isPending,
    retry,
  };
}

export type Inspection = ReturnType<typeof useInspection>;
