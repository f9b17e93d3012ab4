import { collect } from '../../src/core/scan/collect';
import { judgeAll } from '../../src/core/scan/judge';
import { summarise } from '../../src/core/scan/results';
import { NOW } from './mint.js';

/** What the scanner does with a file, without the worker. By default it is a day after `NOW`. */
export async function scanInCore(content, { key = '', chunkSize = 65_536, limits, size, now = NOW + 86_400 } = {}) {
  const bytes = Buffer.from(content);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const collected = await collect({ size: size ?? bytes.length, chunks: chunks() }, 'utc', limits);
  const rows = await judgeAll(collected.sightings, { text: key }, now);
  return {
    ...summarise(rows, collected),
    rows,
    found: rows.map(({ token }) => token),
    causes: rows.map(({ causes }) => causes.map(({ code }) => code)),
  };
}

export const iso = (seconds) => new Date(seconds * 1000).toISOString();

/** A HAR file. Each entry may change the `request` and `response` of an empty one. */
export const harOf = (...entries) =>
  JSON.stringify(
    {
      log: {
        version: '1.2',
        creator: { name: 'test' },
        entries: entries.map(({ request, response, ...entry }) => ({
          startedDateTime: iso(NOW),
          time: 10,
          ...entry,
          request: { method: 'GET', url: 'https://example.com/a', ...request },
          response: { status: 200, ...response },
        })),
      },
    },
    null,
    1,
  );
