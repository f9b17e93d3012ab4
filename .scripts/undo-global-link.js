// `npm install --global git+…` builds in a temporary clone. On the way npm links that clone into the global
// folder, unpacks the package through the link, and deletes the clone, which leaves a command that points nowhere.
// A real folder in the link's place gives npm somewhere to unpack to.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const here = realpathSync('.');
const prefix = process.env.npm_config_global_prefix;

if (prefix && basename(here).startsWith('git-clone')) {
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'claimcheck');
  const isLink = lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink && existsSync(installed) && realpathSync(installed) === here) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
