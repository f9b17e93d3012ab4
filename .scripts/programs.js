import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** @param {string[]} names in order of preference */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}

/** Undefined leaves the choice to Playwright, which then takes its own download. */
export const findChromium = () =>
  process.env.CHROME_PATH ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');
