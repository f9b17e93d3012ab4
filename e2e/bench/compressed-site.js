import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serveCopy } from '../support/site.js';

/** The build as a host with gzip serves it. */
export async function serveCompressed() {
  const site = await serveCopy();
  for (const name of readdirSync(site.folder, { recursive: true }).filter((name) => /\.(html|js|css)$/.test(name))) {
    writeFileSync(join(site.folder, `${name}.gz`), gzipSync(readFileSync(join(site.folder, name))));
  }
  return site;
}
