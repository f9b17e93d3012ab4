import type { VirtualItem } from '@tanstack/react-virtual';
import { proxy, wrap, type Remote } from 'comlink';
import { create } from 'zustand';
import { currentSecond } from '@/components/hooks/use-now';
import type { KeyInput } from '@/core/keys/key-reading';
import type { Filter } from '@/core/scan/filter-rows';
import type { Progress } from '@/core/scan/scan';
import type { Summary } from '@/core/scan/summary';
import type { TimeChoices } from '@/core/scan/times/evidence';
import { onSetAside } from '@/store/set-aside';
import { scanProfile, type ScanProfile } from './scan-profile';
import type { NamedFile, Scanner } from './scanner.worker';
import { startWorker } from './start-worker';

export interface ScanInputs {
  files: NamedFile[];
  key: KeyInput;
  times: TimeChoices;
  team: ScanProfile;
  /** The profile's environment that the tokens were sent to. */
  environment?: string;
}

export interface Results {
  scanner: Remote<Scanner>;
}

/** Where the list stood when a row was opened. */
export interface ListPlace {
  index: number;
  total: number;
  scrollTop: number;
  /** The heights of the rows, without which the same offset would show others. */
  measured: VirtualItem[];
  /** The row's distance from the top of the window. */
  top: number;
}

/** Outlives the page, so that the list is still there after a visit to the inspector. */
interface ScanSession {
  inputs?: ScanInputs;
  state?: 'running' | 'done' | 'cancelled' | 'failed';
  progress?: Progress;
  summary?: Summary;
  /** In a box, because React and promises probe a bare Comlink proxy as if it were a function. */
  results?: Results;
  filter: Filter;
  place?: ListPlace;
  /** What the user says of the times. */
  times: TimeChoices;
  /** What the last scan of these files said of them. It stays during the next, so that the controls do. */
  timesRead?: Pick<Summary, 'timeNotes' | 'timeFields'>;
}

const NO_FILTER: Filter = { text: '', onlyFailing: false };

export const useScanSession = create<ScanSession>(() => ({ filter: NO_FILTER, times: {} }));

let worker: Worker | undefined;
let spare: Worker | undefined;

/** Loads the scanner's code while the user is still choosing a file. */
export function prepareScan(): void {
  if (worker || spare) return;
  spare = startWorker();
  spare.onerror = () => (spare = undefined);
}

function stop(state: ScanSession['state']): void {
  worker?.terminate();
  worker = undefined;
  useScanSession.setState({ state, summary: undefined, results: undefined, progress: undefined, place: undefined });
}

export const cancelScan = (): void => stop('cancelled');

/** A second scan of the same files keeps the filter, but for a cause, an environment or a span that is no longer there. */
function filterFor({ groups, timeline, profile }: Summary): Filter {
  const environments = profile?.environments ?? [];
  const { causeId, environment, span, ...rest } = useScanSession.getState().filter;
  return {
    ...rest,
    causeId: groups.some(({ cause }) => cause.id === causeId) ? causeId : undefined,
    environment:
      environments.length > 1 && environments.some(({ name }) => name === environment) ? environment : undefined,
    span: timeline && span,
  };
}

export function startScan(inputs: ScanInputs): void {
  stop('running');
  if (inputs.times !== useScanSession.getState().inputs?.times) setFilter({ span: undefined });
  useScanSession.setState({ inputs });
  const own = (worker = spare ?? startWorker());
  spare = undefined;
  const update = (change: Partial<ScanSession>) => worker === own && useScanSession.setState(change);
  const fail = () => worker === own && stop('failed');
  own.onerror = fail;
  const scanner = wrap<Scanner>(own);
  scanner
    .scan(
      inputs.files,
      {
        key: inputs.key,
        times: inputs.times,
        team: inputs.team,
        environment: inputs.environment,
        now: currentSecond(),
      },
      proxy((progress: Progress) => void update({ progress })),
    )
    .then(
      (summary) =>
        update({ state: 'done', summary, timesRead: summary, filter: filterFor(summary), results: { scanner } }),
      fail,
    );
}

/** The environment that was chosen, as long as its profile is in force. */
export function environmentUnder({ profile }: ScanProfile): string | undefined {
  const { inputs } = useScanSession.getState();
  return inputs?.team.profile === profile ? inputs?.environment : undefined;
}

/** Other files have other columns and dates, but their zone and environment are likely the same. */
export function scanFiles(files: NamedFile[], key: KeyInput): void {
  const times = { zone: useScanSession.getState().times.zone };
  useScanSession.setState({ times, timesRead: undefined, filter: NO_FILTER });
  const team = scanProfile();
  startScan({ files, key, times, team, environment: environmentUnder(team) });
}

export const chooseTimes = (change: TimeChoices): void =>
  useScanSession.setState(({ times }) => ({ times: { ...times, ...change } }));

export function forgetScan(): void {
  stop(undefined);
  useScanSession.setState({ inputs: undefined, filter: NO_FILTER, times: {}, timesRead: undefined });
}

export const setFilter = (change: Partial<Filter>): void =>
  useScanSession.setState(({ filter }) => ({ filter: { ...filter, ...change } }));

export const keepPlace = (place: ListPlace | undefined): void => useScanSession.setState({ place });

// A finished scan waits in its worker. One that was running starts again.
onSetAside(() => {
  const session = useScanSession.getState();
  const finished = session.state === 'done' ? worker : undefined;
  if (finished) worker = undefined;
  forgetScan();
  return {
    restore() {
      worker = finished;
      useScanSession.setState(session, true);
      if (session.state === 'running' && session.inputs) startScan(session.inputs);
    },
    discard: () => finished?.terminate(),
  };
});
