import { useMemo, useState } from 'react';
import { useAsync } from '@/components/hooks/use-async';
import { useNow } from '@/components/hooks/use-now';
import { loadOnce } from '@/core/basics/load-once';
import { decodePaste } from '@/core/inspect/decode-paste';
import type { Memory } from '@/core/inspect/memory';
import { NO_TOKEN } from '@/core/token/parse-token';
import { INSPECT } from '@/store/navigation';
import { useIsProfileLoading, useTeamCatalogue } from '@/store/team-catalogue';
import { useKey, useWorkspace } from '@/store/workspace';

const loadEngine = loadOnce(() => import('./engine'));

/** The token is decoded in the same render as the paste. The report follows, once the engine has loaded. */
export function useInspection() {
  const input = useWorkspace(({ inspector }) => inspector);
  const key = useKey(INSPECT);
  const now = useNow();
  const [memory] = useState<Memory>(() => new Map());
  const { tokens, pasted } = decodePaste(input, memory);

  const catalogue = useTeamCatalogue();
  const { value: loaded = loadEngine.loaded, retry: retryLoad } = useAsync(loadEngine);
  // A verdict without the profile could be a false pass.
  const engine = useIsProfileLoading() ? undefined : loaded;
  const subject = useMemo(() => engine?.subjectOf(input, catalogue, memory), [engine, input, catalogue, memory]);
  const task = useMemo(
    () =>
      engine &&
      (async () => ({
        input,
        key,
        catalogue,
        report: await engine.reportOn({ ...input, key, now, memory }, catalogue),
      })),
    [engine, input, key, catalogue, now, memory],
  );
  const { latest, retry = retryLoad } = useAsync(task);
  // A report on these inputs stays on show while the next second's is made.
  const report =
    latest?.input === input && latest.key === key && latest.catalogue === catalogue ? latest.report : undefined;
  const ofSamePaste = latest?.report.pasted === pasted && latest.input.text === input.text ? latest.report : undefined;

  return {
    input,
    key,
    tokens,
    pasted,
    hasToken: pasted !== NO_TOKEN,
    /** The pasted token, or for a JWE that was decrypted, the one inside. */
    token: report?.token ?? pasted,
    /** Undefined until the engine has loaded. */
    type: report?.type ?? subject?.type,
    recognised: report?.recognised ?? subject?.recognition.type,
    typeNameOf: engine && ((text: string) => engine.subjectOf({ text }, catalogue).type.name),
    /** Always for these very inputs. */
    report,
    /** It may be for another key or time. It keeps the controls still, and its verdict and findings are never shown. */
    ofSamePaste,
    judgedAt: ofSamePaste?.judgedAt ?? now,
    reading: latest?.report.reading,
    isPending: !report && !retry,
    retry,
  };
}

export type Inspection = ReturnType<typeof useInspection>;
