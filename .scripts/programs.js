import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** @param {string[]} names in order of preference */
function allOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).filter(existsSync);
}

/** @param {string[]} names in order of preference */
export const findOnPath = (...names) => allOnPath(names)[0];

/** Undefined leaves the choice to Playwright, which then takes its own download. */
export const findChromium = () =>
  process.env.CHROME_PATH ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');

/** Chromium without its windows, which runs the browser tests in half the time. */
export const findHeadlessShell = () =>
  process.env.CHROME_PATH ?? findOnPath('chromium-headless-shell', 'chrome-headless-shell');

export const findFirefox = () => process.env.FIREFOX_PATH ?? findOnPath('firefox-esr', 'firefox');

/** The first Python on the path need not be the one that the system's packages are for. */
export const findPythonWithPyJwt = () =>
  allOnPath(['python3', 'python']).find((python) => spawnSync(python, ['-c', 'import jwt, cryptography']).status === 0);

export const findRubyWithJwt = () =>
  allOnPath(['ruby']).find((ruby) => spawnSync(ruby, ['-rjwt', '-e', '']).status === 0);

/** Running a source file takes a JDK, which has javac, and not just a runtime. */
export const findJava = () =>
  allOnPath(['javac'])
    .filter((javac) => Number(/\d+/.exec(spawnSync(javac, ['-version']).stdout.toString())?.[0]) >= 17)
    .map((javac) => javac.replace(/javac(?=(\.exe)?$)/, 'java'))[0];
