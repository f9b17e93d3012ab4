import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { CHROMIUM } from '../support/chromium.js';
import { benchClean } from './clean.js';
import { benchCommand } from './command.js';
import { serveCompressed } from './compressed-site.js';
import { benchLoad } from './load.js';
import { benchScan } from './scan.js';

const inBrowser = (bench) => async () => {
  const browser = await chromium.launch(CHROMIUM);
  console.log(`Chromium ${browser.version()}`);
  await browser.close();
  const site = await serveCompressed();
  try {
    return await bench(site.url);
  } finally {
    site.close();
  }
};

const BENCHES = {
  load: inBrowser(benchLoad),
  scan: inBrowser(benchScan),
  clean: inBrowser(benchClean),
  command: benchCommand,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHES);

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of chosen) console.table(await BENCHES[name]());
