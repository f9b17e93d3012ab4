import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { SECURITY_HEADERS } from '../../src/cli/headers';
import { keyPair, newSecret } from '../../src/testing/mint.js';

// A user's shell has none of the variables that npm and Vitest set for this run.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_(local_)?prefix)|NODE_ENV$|VITEST)/.test(name),
  ),
);
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const scratch = mkdtempSync(join(tmpdir(), 'claimcheck-'));
const repository = join(scratch, 'repository');

// The working tree as a fresh repository, so that nothing built or installed here can help.
beforeAll(() => {
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(repository, file));
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Copy');
});
afterAll(() => rmSync(scratch, { recursive: true }));

function pack() {
  run(repository, 'npm', 'pack', '--pack-destination', scratch);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
}

const USE_OF_THE_LIBRARY = `
import { checkKeys, checkPolicy, inspect, sign, type Report } from 'claimcheck';
const key = crypto.randomUUID();
const report: Report = await inspect(await sign('generic', { sub: 'u-17' }, { key }), { key, now: new Date() });
// @ts-expect-error The declarations are real, not any.
report.nothing;
const keys = await checkKeys('no key');
console.log(report.signature, keys.findings[0].code, (await checkPolicy({ version: 2, sessions: {} })).verdict);
`;

describe.each([
  ['a git URL', () => `git+${pathToFileURL(repository)}`],
  ['npm pack', pack],
])('installed from %s', (name, source) => {
  const prefix = join(scratch, name);
  const command = join(prefix, 'bin', 'claimcheck');
  let spec;
  let server;
  let address;

  beforeAll(async () => {
    run(scratch, 'npm', 'install', '--global', '--prefix', prefix, (spec = source()));
    server = spawn(command, ['--port', '0', '--no-open'], { cwd: scratch, stdio: ['ignore', 'pipe', 'inherit'] });
    const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    address = new URL(/http\S+/.exec(line)[0]);
  });
  afterAll(() => server?.kill());

  test('serves the built console on 127.0.0.1, with the security headers', async () => {
    expect(address.hostname).toBe('127.0.0.1');
    const page = await fetch(address);
    for (const [header, value] of Object.entries(SECURITY_HEADERS)) expect(page.headers.get(header)).toBe(value);
    expect(page.headers.get('cache-control')).toBe('no-cache');

    const script = await fetch(new URL(/<script[^>]* src="(.*?)"/.exec(await page.text())[1], address));
    expect(script.headers.get('content-type')).toMatch(/javascript/);
    expect(script.headers.get('cache-control')).toMatch(/immutable/);
    expect((await fetch(new URL('sw.js', address))).status).toBe(200);
  });

  test('offers the console as one file', async () => {
    expect(await (await fetch(new URL('claimcheck.html', address))).text()).toContain("script-src 'sha256-");
  });

  test('runs each command', () => {
    const options = { cwd: scratch, encoding: 'utf8', env: { ...env, SECRET: newSecret() } };
    const claimcheck = (input, ...args) => execFileSync(command, args, { ...options, input });
    const token = claimcheck('', 'sign', 'generic', '--claim', 'sub=u-17', '--key-env', 'SECRET');
    expect(claimcheck(token, 'inspect', '--key-env', 'SECRET')).toMatch(/^No problem found.*signature is valid/);
    expect(claimcheck(token, 'scan', '--csv')).toContain('"generic","u-17","no error found"');
    expect(claimcheck(keyPair('p256').publicPem, 'keys')).toMatch(/^No problem found in this key\./);
    expect(claimcheck('{ version: 2, sessions: {} }', 'policy')).toMatch(/^Sessions: all\./);
  });

  test('is imported by a project, with its types', () => {
    const project = join(scratch, `project of ${name}`);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(project, 'use.ts'), USE_OF_THE_LIBRARY);
    run(project, 'npm', 'install', spec);
    run(project, resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts');
    expect(run(project, 'node', 'use.js')).toBe('valid key-unreadable Sessions: all. Devices: none.\n');
  });

  test('serves nothing outside dist', async () => {
    expect((await fetch(`${address}..%2fpackage.json`)).status).toBe(404);
  });

  test('says that a port is busy', () => {
    const { status, stderr } = spawnSync(command, ['--port', address.port, '--no-open'], { encoding: 'utf8' });
    expect(status).toBe(1);
    expect(stderr).toMatch(new RegExp(`^Port ${address.port} is in use\\..*--port N\\.\n$`));
  });
});
