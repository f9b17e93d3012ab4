// Faults are planted before real verifiers, and each real exchange is pasted, alone and with one that works.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { join as asCommand } from 'shlex';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { judge } from '../../src/testing/judge.js';
import { mint } from '../../src/testing/mint.js';
import { expressJwt } from './planted/express-jwt.js';
import { currentSecond, freshClaims, USERS } from './planted/faults.js';
import { count, printFigures, shareNamed } from './planted/figures.js';
import { modOauth2 } from './planted/mod-oauth2.js';
import { oidcProvider } from './planted/oidc-provider.js';
import { simpleJwt } from './planted/simple-jwt.js';

// Without the rest of the environment, curl uses no proxy.
const run = (program, args) => promisify(execFile)(program, args, { env: { PATH: process.env.PATH } });
const folder = mkdtempSync(join(tmpdir(), 'claimcheck-'));
const trials = [];

afterAll(() => {
  rmSync(folder, { recursive: true });
  printFigures(trials);
});

async function leadOf(paste, key, works) {
  const { findings } = await judge(paste, key, { now: currentSecond(), works });
  return findings.find(({ severity }) => severity !== 'info');
}

function fileOf(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function names({ code, path } = {}, fault) {
  return fault.namedBy.includes(code) || fault.namedBy.includes(`@${path?.split(/[.[]/)[0]}`);
}

describe.each([expressJwt, simpleJwt, modOauth2, oidcProvider])('$name', (verifier) => {
  let server, working, faultless;
  const planted = [];

  function tokenOf({ id, ...profile }, fault = {}) {
    const claims = { ...verifier.claims(id, server.url), ...profile, ...freshClaims(), ...fault.claims?.() };
    return mint(claims, fault.key ?? verifier.signingKey, { ...verifier.header, ...fault.header });
  }

  /** The paste is the command and its output, as a terminal shows them. */
  async function send(user, fault = {}) {
    const token = tokenOf(user, fault);
    const args = ['-i', server.url, ...(fault.request ?? verifier.request)(token)];
    const { stdout } = await run('curl', args);
    return { token, status: Number(stdout.split(' ')[1]), paste: `$ curl ${asCommand(args)}\n${stdout}` };
  }

  beforeAll(async () => {
    server = await verifier.start();
    working = await send(USERS.working);
    faultless = await send(USERS.rejected);
    for (const [name, fault] of Object.entries(verifier.faults))
      planted.push({ name, ...fault, ...(await send(USERS.rejected, fault)) });
  });
  afterAll(() => server?.close());

  test('accepts both users, and rejects each of ten or more faults', () => {
    expect([working.status, faultless.status]).toEqual([200, 200]);
    expect(planted.filter(({ status }) => ![400, 401, 403].includes(status))).toEqual([]);
    expect(planted.length).toBeGreaterThanOrEqual(10);
  });

  test.each([
    ['with the key', verifier.developersKey],
    ['with no key', ''],
  ])('%s and a working example, the lead is never a wrong error', async (given, key) => {
    const wrongErrors = [];
    for (const fault of planted) {
      const alone = await leadOf(fault.paste, key);
      const lead = await leadOf(fault.paste, key, working.paste);
      count(`Alone, ${given}`, verifier, names(alone, fault));
      count(`Working example, ${given}`, verifier, names(lead, fault));
      if (names(lead, fault)) continue;
      console.log(`Missed ${given}: ${fault.name}, at ${verifier.name}. The lead: ${lead?.message}`);
      if (lead?.severity === 'error') wrongErrors.push({ lead, paste: fault.paste });
    }
    expect(wrongErrors).toEqual([]);
  });

  test('bisect names every fault that is in a token', async () => {
    const inTokens = planted.filter(({ request }) => !request);
    const misses = [];
    for (const fault of inTokens) {
      // A token endpoint accepts each assertion only once.
      const unused = tokenOf(USERS.working);
      const { code, stdout, stderr } = await run(process.execPath, [
        ...['dist-cli/claimcheck.js', 'bisect', fileOf('rejected', fault.token), '--json'],
        ...['--works', fileOf('working', unused), '--key', fileOf('key', verifier.signingKey)],
        ...['--', 'curl', '-fsS', server.url, ...verifier.request('{token}')],
      ]).catch((exit) => exit);
      const proven = code === 1 ? JSON.parse(stdout).findings.filter(({ certainty }) => certainty === 'proven') : [];
      const isNamed = proven.length > 0 && proven.every((found) => names(found, fault));
      trials.push(stderr.match(/Trial \d+:/g)?.length ?? 0);
      count('Bisect', verifier, isNamed);
      if (!isNamed) misses.push({ fault: fault.name, proven, stderr });
    }
    expect(misses).toEqual([]);
  });
});

test.each(['with the key', 'with no key'])('%s and a working example, the lead names 9 faults in 10', (given) => {
  expect(shareNamed(`Working example, ${given}`)).toBeGreaterThanOrEqual(0.9);
});
