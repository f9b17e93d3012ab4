// Installs what is missing: the npm packages, then each need named on the command line.
// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import {
  DOTNET_PREFIX,
  findApacheWithOauth2,
  findChromium,
  findDotnet,
  findFirefox,
  findHeadlessShell,
  findJava,
  findOnPath,
  findPythonWithFlask,
  findPythonWithPyJwt,
  findPythonWithSimpleJwt,
  findRubyWithJwt,
} from './programs.js';

/** @param {string} command */
const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

/** @param {string} message */
function stop(message) {
  console.error(message);
  process.exit(1);
}

/** @param {string} packages */
function installsWithApt(packages) {
  if (!findOnPath('apt-get')) return false;
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  console.error(`The tests need ${packages}. Installing with apt-get, as root, without recommended packages.`);
  return succeeds(`${apt} update && ${apt} install -y --no-install-recommends ${packages}`);
}

/** @param {string} packages */
function installFromSystem(packages) {
  if (installsWithApt(packages)) return;
  stop(`Could not install ${packages}. Install it with your system's package manager, then run this again.`);
}

function installPackages() {
  const installed = statSync('node_modules/.package-lock.json', { throwIfNoEntry: false });
  if (installed && installed.mtimeMs >= statSync('package-lock.json').mtimeMs) return;
  // `npm install --global git+…` hands its --global down to this script.
  if (!succeeds('npm ci --global=false --include=dev --ignore-scripts')) stop('Could not install the npm packages.');
}

async function installChromium() {
  if (findChromium()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;
  console.error('The tests need Chromium. Downloading the build that Playwright offers.');
  if (!succeeds('npx playwright install chromium')) installFromSystem('chromium');
}

function installDotnet() {
  if (findDotnet()) return;
  const micromamba = findOnPath('micromamba');
  if (micromamba) {
    console.error(`The tests need the .NET SDK. Installing conda-forge's in ${DOTNET_PREFIX}.`);
    const create = [
      'create',
      '-y',
      '-q',
      '-p',
      DOTNET_PREFIX,
      '--override-channels',
      '-c',
      'conda-forge',
      'dotnet-sdk',
    ];
    spawnSync(micromamba, create, { stdio: 'inherit' });
  }
  if (!findDotnet()) stop('The tests need the .NET SDK. Install it, or micromamba, then run this again.');
}

/** @type {Record<string, () => void | Promise<void>>} */
const NEEDS = {
  apache() {
    // Unlike apache2, apache2-bin brings no system service.
    if (!findApacheWithOauth2()) installFromSystem('apache2-bin libapache2-mod-oauth2');
  },
  chromium: installChromium,
  async headless() {
    if (findHeadlessShell()) return;
    // A browser that is already there will do, so nobody is asked for a password only to save time.
    const mayInstall = process.getuid?.() === 0 || !findChromium();
    if (!mayInstall || !installsWithApt('chromium-headless-shell fonts-liberation')) await installChromium();
  },
  firefox() {
    if (!findFirefox()) installFromSystem('firefox-esr');
  },
  dotnet: installDotnet,
  flask() {
    if (!findPythonWithFlask()) installFromSystem('python3-flask python3-jwt python3-cryptography');
  },
  go() {
    if (!findOnPath('go')) installFromSystem('golang-go');
  },
  jq() {
    if (!findOnPath('jq')) installFromSystem('jq');
  },
  php() {
    if (!findOnPath('php')) installFromSystem('php-cli');
  },
  java() {
    if (!findJava()) installFromSystem('default-jdk-headless');
  },
  pyjwt() {
    if (!findPythonWithPyJwt()) installFromSystem('python3-jwt python3-cryptography');
  },
  ruby() {
    if (!findRubyWithJwt()) installFromSystem('ruby ruby-jwt');
  },
  simplejwt() {
    // Debian 12's package imports pkg_resources, and does not depend on it.
    if (!findPythonWithSimpleJwt()) installFromSystem('python3-djangorestframework-simplejwt python3-pkg-resources');
  },
  tools() {
    const packages = {
      openssl: 'openssl',
      curl: 'curl',
      'ssh-keygen': 'openssh-client',
      python3: 'python3',
      tar: 'tar',
    };
    const missing = Object.entries(packages).flatMap(([tool, name]) => (findOnPath(tool) ? [] : name));
    if (missing.length > 0) installFromSystem(missing.join(' '));
  },
};

installPackages();
for (const need of process.argv.slice(2)) await NEEDS[need]?.();
