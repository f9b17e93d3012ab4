import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const FILE = 'notices.txt';
const HEADING = 'Third-party notices\n\nThis build of Claimcheck contains code from the packages below.';
const RULE = `\n\n${'='.repeat(80)}\n`;
const LEGAL_FILE = /^(?:licen[cs]e|copying|notice|copyright)(?!.*\.[cm]?[jt]s$)/i;
/** These files only pass on the exports of d3's packages, which have notices of their own. */
const RE_EXPORT = /@mui\/x-charts-vendor\/[\w-]+\.mjs$/;

const folderOf = (moduleId: string) => /^\0?(.*node_modules\/(?:@[^/]+\/)?[^/]+)/.exec(moduleId)?.[1];
const folderNamed = (name: string) => join('node_modules', name);

const read = (...path: string[]) => readFileSync(join(...path), 'utf8').replaceAll('\r\n', '\n');

/** Vite's licence goes on to list what Vite itself bundles, none of which is shipped. */
const ownPart = (text: string) => text.replace(/^# Licenses of bundled dependencies[^]*/m, '').trim();

/** For a package that names a standard licence and ships no copy. The terms name no owner, so another's copy serves. */
const STANDARD_TERMS: Record<string, () => string | undefined> = {
  'Apache-2.0': () => read(folderNamed('typescript'), 'LICENSE.txt').trim(),
  MIT: () => /Permission is hereby granted[^]*SOFTWARE\./.exec(read(folderNamed('react'), 'LICENSE'))?.[0],
};

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

export function noticeOf(folder: string): string {
  const { name, version, license = 'see below', author } = JSON.parse(read(folder, 'package.json')) as Manifest;
  const title = `${name} ${version} (${license})`;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map((entry) => ownPart(read(folder, entry.name)));
  if (texts.length > 0) return [title, ...texts].join('\n\n');
  const terms = STANDARD_TERMS[license]?.();
  if (!terms || !author) throw new Error(`${title} has no licence file to ship.`);
  const by = typeof author === 'string' ? author : author.name;
  return [title, `By ${by}. The package has no licence file, so these are the standard terms.`, terms].join('\n\n');
}

interface Options {
  /** Packages whose code the bundler does not see as theirs. */
  also?: string[];
  /** The page that carries the notices, where they cannot be a file of their own. */
  inside?: string;
}

/** Writes the licence of every bundled package. Vite's own `build.license` leaves out what only a worker bundles. */
export function notices({ also = [], inside }: Options = {}): Plugin {
  const folders = new Set(also.map(folderNamed));
  const collect: Plugin = {
    name: 'collect-notices',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds.filter((each) => !RE_EXPORT.test(each))) {
        // The build tools add a few helpers of their own.
        const tool = /^\0(vite|rolldown)\b/.exec(id)?.[1];
        const folder = tool ? folderNamed(tool) : folderOf(id);
        if (folder) folders.add(folder);
      }
    },
  };
  return {
    ...collect,
    name: 'notices',
    apply: 'build',
    enforce: 'post',
    config: () => ({ worker: { plugins: () => [collect] } }),
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const text = `${[HEADING, ...[...new Set([...folders].map(noticeOf))].sort()].join(RULE)}\n`;
        // Without the byte-order mark, a browser guesses the encoding of plain text.
        if (!inside) return void this.emitFile({ type: 'asset', fileName: FILE, source: `\ufeff${text}` });
        const page = bundle[inside];
        if (page?.type !== 'asset') return this.error(`The build has no ${inside}.`);
        const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
        page.source = String(page.source).replace(
          /(?=<\/body>\s*<\/html>\s*$)/,
          () => `<template id="notices">${escaped}</template>\n`,
        );
      },
    },
  };
}
