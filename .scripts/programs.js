import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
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

/**
 * The first Python on the path need not be the one that the system's packages are for.
 * @param {string} modules
 */
const findPythonWith = (modules) =>
  allOnPath(['python3', 'python']).find((python) => spawnSync(python, ['-c', `import ${modules}`]).status === 0);

export const findPythonWithPyJwt = () => findPythonWith('jwt, cryptography');

export const findPythonWithFlask = () => findPythonWith('flask, jwt, cryptography');

export const findPythonWithSimpleJwt = () => findPythonWith('rest_framework_simplejwt');

export const APACHE_MODULES = '/usr/lib/apache2/modules';

/** Where Debian and Ubuntu put it, which is not on an ordinary user's path. */
export const findApacheWithOauth2 = () =>
  existsSync(join(APACHE_MODULES, 'mod_oauth2.so')) ? ['/usr/sbin/apache2'].find(existsSync) : undefined;

export const findRubyWithJwt = () =>
  allOnPath(['ruby']).find((ruby) => spawnSync(ruby, ['-rjwt', '-e', '']).status === 0);

/** Running a source file takes a JDK, which has javac, and not just a runtime. */
export const findJava = () =>
  allOnPath(['javac'])
    .filter((javac) => Number(/\d+/.exec(spawnSync(javac, ['-version']).stdout.toString())?.[0]) >= 17)
    .map((javac) => javac.replace(/javac(?=(\.exe)?$)/, 'java'))[0];

/** Where the setup puts conda-forge's .NET, since Debian has none. */
export const DOTNET_PREFIX = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'claimcheck', 'dotnet');

/** Compiling takes an SDK, and not just a runtime. */
export const findDotnet = () =>
  [...allOnPath(['dotnet']), join(DOTNET_PREFIX, 'lib', 'dotnet', 'dotnet')].find(
    (dotnet) => spawnSync(dotnet, ['--list-sdks']).stdout?.length > 0,
  );
