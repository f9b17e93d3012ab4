import { expose } from 'comlink';
import { CATALOGUE } from '@/catalogue/catalogue';
import { cleanHar } from '@/core/clean/clean-har';
import { rowsToCsv, rowsToJson } from '@/core/scan/export-rows';
import { chunksOfBlob, type Source } from '@/core/scan/files/source';
import { countCauses, filterRows, type Filter } from '@/core/scan/filter-rows';
import type { RejectedRequest } from '@/core/scan/requests/rejected-requests';
import type { Row } from '@/core/scan/row';
import { scan, type Progress, type ScanOptions } from '@/core/scan/scan';
import type { Summary } from '@/core/scan/summary';
import type { Span } from '@/core/scan/timeline';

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
let filtered: { key: string; rows: Row[] } | undefined;

function rowsFor(filter: Filter): Row[] {
  const key = JSON.stringify(filter);
  if (filtered?.key !== key) filtered = { key, rows: filterRows(rows, filter, shared) };
  return filtered.rows;
}

const sourceOf = ({ name, file }: NamedFile): Source => ({ name, size: file.size, chunks: chunksOfBlob(file) });

const PROGRESS_INTERVAL = 200;

const scanner = {
  async scan(files: NamedFile[], options: ScanOptions, report: (progress: Progress) => void): Promise<Summary> {
    let reportedAt = performance.now();
    const onProgress = (progress: Progress) => {
      if (performance.now() - reportedAt < PROGRESS_INTERVAL) return;
      reportedAt = performance.now();
      report(progress);
    };
    const result = await scan(files.map(sourceOf), CATALOGUE, { ...options, onProgress });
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

  countCauses: (span: Span) => countCauses(rows, span),

  requests: (most: number) => requests.slice(0, most),

  export: (filter: Filter, format: 'csv' | 'json') =>
    new Blob([(format === 'csv' ? rowsToCsv : rowsToJson)(rowsFor(filter), scannedAt, requests)]),

  async clean(file: NamedFile, masks: boolean) {
    const pieces: string[] = [];
    const result = await cleanHar(() => sourceOf(file), CATALOGUE.types, { masks, write: (text) => pieces.push(text) });
    return 'problem' in result ? result : { ...result, copy: new Blob(pieces) };
  },
};

export type Scanner = typeof scanner;

expose(scanner);
