import { LIMITS } from '../basics/limits';
import type { Catalogue } from '../catalogue/catalogue';
import type { KeyInput } from '../keys/key-reading';
import { Collector } from './collect';
import { summariseProfile } from './environments';
import { watched, type Source } from './files/source';
import type { ScanLimits } from './files/unpack';
import { Judge } from './judge';
import { rejectedRequests, type RejectedRequest } from './requests/rejected-requests';
import type { Row } from './row';
import { summarise, type Summary } from './summary';
import type { TimeChoices } from './times/evidence';

export interface Progress {
  stage: 'Reading' | 'Checking';
  fraction: number;
}

export interface ScanOptions {
  /** Seconds since the epoch. A token with no time in the log is checked then. */
  now: number;
  key?: KeyInput;
  /** The profile's environment that the tokens were sent to. */
  environment?: string;
  times?: TimeChoices;
  onProgress?: (progress: Progress) => void;
}

/** The one way into the scan: from files to a row for each distinct token, and the rejected requests. A limit may be `Infinity`. */
export async function scan(
  sources: Source[],
  catalogue: Catalogue,
  { now, key = { text: '' }, environment, times = {}, onProgress }: ScanOptions,
  limits: Partial<ScanLimits> = {},
): Promise<{ rows: Row[]; requests: RejectedRequest[]; summary: Summary }> {
  const total = sources.reduce((sum, { size }) => sum + size, 0);
  let read = 0;
  const onBytes = (length: number) =>
    onProgress?.({ stage: 'Reading', fraction: Math.min(1, (read += length) / total) });
  const collector = new Collector(times, now, { ...LIMITS, ...limits });
  const [judge] = await Promise.all([
    Judge.with(catalogue, { key, now, environment }),
    collector.collect(sources.map((source) => ({ ...source, chunks: watched(source.chunks, onBytes) }))),
  ]);

  const rows = await judge.judgeAll(collector.sightings, (fraction) => onProgress?.({ stage: 'Checking', fraction }));
  const { requests, counts } = await rejectedRequests(collector.traffic, { catalogue, key, now, environment });
  const summary = {
    ...summarise(rows, collector, judge.gate),
    requestCounts: counts,
    // The list of requests says more of those, and leaves out what a retry overcame.
    ...(collector.traffic.length === collector.files.length && { refusedSound: 0 }),
    shared: judge.sharedValues.find(judge.gate),
    verified: key?.text ? rows.filter((row) => row.signature === 'valid' && !row.usesProfileKeys).length : undefined,
    profile: catalogue.profile && summariseProfile(rows, catalogue.profile),
  };
  return { rows, requests, summary };
}
