#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import open from 'open';
import { readOptions, USAGE } from './options';
import { explainFailure, serve } from './serve';

function stop(message: string, status: number): never {
  (status === 0 ? console.log : console.error)(message);
  process.exit(status);
}

const options = readOptions(process.argv.slice(2));
if (typeof options === 'string') stop(`${options}\n\n${USAGE}`, 2);
if (options.wantsHelp) stop(USAGE, 0);

// This file runs from dist-cli/, beside dist/.
const folder = fileURLToPath(new URL(/* @vite-ignore */ '../dist', import.meta.url));
const address = await serve(folder, options.port).catch((error: NodeJS.ErrnoException) =>
  stop(explainFailure(error, options.port), 1),
);
console.log(`Claimcheck is at ${address} (Ctrl+C stops it)`);
if (options.opens)
  await open(address).catch(() => console.log('No browser could be started. Open that address yourself.'));
