import { expose } from 'comlink';
import { CATALOGUE } from '@/catalogue/catalogue';
import { cleanHar } from '@/core/clean/clean-har';
import { sampleOf } from '@/core/learn/sample';
import { rowsToCsv, rowsToJson } from '@/core/scan/export-rows';
import { chunksOfBlob, type Source } from '@/core/scan/files/source';
import { countCauses, filterRows, type Filter } from '@/core/scan/filter-rows';
import type { RejectedRequest } from '@/core/scan/requests/rejected-requests';
import type { Row } from '@/core/scan/row';
import { scan, type Progress, type ScanOptions } from '@/core/scan/scan';
import type { Summary } from '@/core/scan/summary';
import type { ScanProfile } from './scan-profile';

export interface NamedFile {
  /** With its folders, if it came in one. */
  name: string;
  file: Blob;
}

// The rows stay here, and the page asks for the few that it shows: sending them all would stall it.
let rows: Row[] = [];
let requests: RejectedRequest[] = [];
let scannedAt = 0;
let shared: Summary['shared'] = [];
let hasProfile = false;
let filtered: { key: string; rows: Row[] } | undefined;

function rowsFor(filter: Filter): Row[] {
  const key = JSON.stringify(filter);
  if (filtered?.key !== key) filtered = { key, rows: filterRows(rows, filter, shared) };
  return filtered.rows;
}

const sourceOf = ({ name, file }: NamedFile): Source => ({ name, size: file.size, chunks: chunksOfBlob(file) });

const catalogueOf = async ({ profile, fetched }: ScanProfile) =>
  profile ? (await import('@/core/profile/with-profile')).withProfile(CATALOGUE, profile, fetched) : CATALOGUE;

const PROGRESS_INTERVAL = 200;

const scanner = {
  async scan(
    files: NamedFile[],
    { team, ...options }: ScanOptions & { team: ScanProfile },
    report: (progress: Progress) => void,
  ): Promise<Summary> {
    let reportedAt = performance.now();
    const onProgress = (progress: Progress) => {
      if (performance.now() - reportedAt < PROGRESS_INTERVAL) return;
      reportedAt = performance.now();
      report(progress);
    };
    const result = await scan(files.map(sourceOf), await catalogueOf(team), { ...options, onProgress });
    hasProfile = team.profile !== undefined;
    shared = result.summary.shared;
    [rows, requests, scannedAt] = [result.rows, result.requests, options.now];
    return result.summary;
  },

  page: (filter: Filter, start: number, end: number) => ({
    start,
    total: rowsFor(filter).length,
    rows: rowsFor(filter)
      .slice(start, end)
      .map((row): Row => ({ ...row, moments: [] })),
  }),

  countCauses: (within: Pick<Filter, 'span' | 'environment'>) => countCauses(rows, within),

  sample: () => sampleOf(rows),

  requests: (most: number) => requests.slice(0, most),

  export: (filter: Filter, format: 'csv' | 'json') =>
    new Blob([
      format === 'csv'
        ? rowsToCsv(rowsFor(filter), scannedAt, hasProfile)
        : rowsToJson(rowsFor(filter), scannedAt, requests, hasProfile),
    ]),

  async clean(file: NamedFile, masks: boolean, team: ScanProfile) {
    const { types } = await catalogueOf(team);
    const pieces: string[] = [];
    const result = await cleanHar(() => sourceOf(file), types, { masks, write: (text) => pieces.push(text) });
    return 'problem' in result ? result : { ...result, copy: new Blob(pieces) };
  },
};

export type Scanner = typeof scanner;

expose(scanner);
