import { CATALOGUE } from '../catalogue/catalogue';
import { scan } from '../core/scan/scan';
import { written } from '../core/vocabulary/finding';
import { NOW } from './mint.js';

/**
 * What the scanner does with a file, or with `{ files: { name: content } }`, without the worker. By default it is a
 * day after `NOW`.
 */
export async function scanInCore(
  content,
  {
    key = '',
    chunkSize = 65_536,
    limits,
    size,
    now = NOW + 86_400,
    times,
    name = 'app.log',
    catalogue = CATALOGUE,
    environment,
  } = {},
) {
  const sources = Object.entries(content.files ?? { [name]: content }).map(([name, text]) => {
    const bytes = Buffer.from(text);
    async function* chunks() {
      // Chunks are only lent, so a reader that keeps one finds it wiped.
      for (let at = 0; at < bytes.length; at += chunkSize) {
        const chunk = new Uint8Array(bytes.subarray(at, at + chunkSize));
        yield chunk;
        chunk.fill(0);
      }
    }
    return { name, size: size ?? bytes.length, chunks: chunks() };
  });
  const { rows, requests, summary } = await scan(
    sources,
    catalogue,
    { key: { text: key }, now, times, environment },
    limits,
  );
  const problems = summary.problems.map((found) => written(found));
  return {
    ...summary,
    format: summary.files[0]?.format,
    problems,
    stopped: problems[0],
    rows,
    requests,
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
