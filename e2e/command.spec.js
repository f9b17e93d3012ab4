import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { claimcheck, COMMAND, faultsIn } from '../src/testing/command.js';
import { nowInSeconds } from './support/fixtures.js';
import { cobrowseClaims, decode, keyPair, mint, newSecret, NOW, verifies } from '../src/testing/mint.js';
import { SAVED_AS } from '../src/testing/saved-files.js';

const secret = newSecret();
const env = { SECRET: secret };
const KEY = ['--key-env', 'SECRET'];
const fresh = (change) => mint(cobrowseClaims(change, nowInSeconds()), secret);
const expired = mint(cobrowseClaims({}, NOW - 86400 * 400), secret);
const claims = (...pairs) => pairs.flatMap((pair) => ['--claim', pair]);
const COBROWSE = ['sign', 'zoom-cobrowse', ...KEY, ...claims('app_key=Kq3vT8sLw2', 'user_id=17', 'user_name=A=B')];

function fileWith(name, content) {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}

test.describe('inspect', () => {
  test('leads with the verdict, and exits by the worst finding', async () => {
    const sound = await claimcheck(['inspect', fresh(), ...KEY], { env });
    expect(sound).toMatchObject({ status: 0, stdout: expect.stringMatching(/^No problem found.*valid\.\n/) });
    const old = await claimcheck(['inspect', 'Bearer', expired]);
    expect(old).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^This .* it has expired.*\n\n +error +expired/),
    });
    expect((await claimcheck(['inspect', expired, '--at', 'issued'])).status).toBe(0);

    const endless = mint({ sub: 'u-17' }, secret);
    expect((await claimcheck(['inspect', endless])).status).toBe(0);
    expect((await claimcheck(['inspect', endless, '--strict'])).status).toBe(1);
  });

  for (const [name, save] of Object.entries(SAVED_AS))
    test(`reads a token and a secret saved as ${name}`, async () => {
      const files = [fileWith('token.txt', save(`${fresh()}\n`)), '--key', fileWith('secret.txt', save(`${secret}\n`))];
      const report = JSON.parse((await claimcheck(['inspect', ...files, '--json'])).stdout);
      expect([report.signature, faultsIn(report)]).toEqual(['valid', []]);
    });

  test('says when it judged one of several tokens', async () => {
    const input = `${fresh()}\n${expired}\n`;
    expect(await claimcheck(['inspect'], { input })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('1 of 2'),
    });
    expect((await claimcheck(['inspect', '--nth', '2'], { input })).status).toBe(1);
    expect((await claimcheck(['inspect', '--nth', '3'], { input })).status).toBe(2);
  });

  test('escapes what a terminal would obey, and prints no secret', async () => {
    const hostile = '\x1b[2J\u009b\u202e\rok';
    const token = fresh({ user_id: hostile, role_type: hostile, [hostile]: secret });
    for (const args of [['inspect'], ['inspect', '--json'], ['scan'], ['scan', '--json'], ['scan', '--csv']]) {
      const { stdout } = await claimcheck([...args, ...KEY], { input: token, env });
      expect(stdout.replaceAll('\r\n', '').replaceAll('\n', ''), args.join(' ')).not.toMatch(/[\p{Cc}\u202e]/u);
      expect(stdout).toContain('\\u202e');
      expect(stdout).not.toContain(secret);
    }
  });

  test('colours only a terminal, and not under NO_COLOR', () => {
    const PTY = 'import pty, sys; pty.spawn(sys.argv[1:])';
    const onTerminal = (more) =>
      spawnSync('python3', ['-c', PTY, process.execPath, COMMAND, 'inspect', expired], {
        env: { PATH: process.env.PATH, TERM: 'xterm', ...more },
        encoding: 'utf8',
      }).stdout;
    expect(onTerminal()).toContain('\x1b[31m');
    expect(onTerminal({ NO_COLOR: '1' })).toMatch(/^This Zoom[^\p{Cc}]*\r\n/u);
  });
});

test.describe('sign', () => {
  test('types each value by its rule, and prints the token alone', async () => {
    const { status, stdout } = await claimcheck([...COBROWSE, ...claims('role_type=2'), '--lifetime', '1h30m'], {
      env,
    });
    const token = stdout.trimEnd();
    const { iat, exp, ...rest } = decode(token).claims;
    expect(rest).toEqual({ app_key: 'Kq3vT8sLw2', role_type: 2, user_id: '17', user_name: 'A=B' });
    expect([status, exp - iat, verifies(token, secret)]).toEqual([0, 5400, true]);
  });

  test('holds a faulty token back until it is forced', async () => {
    const faulty = [...COBROWSE, ...claims('role_type=7')];
    expect(await claimcheck(faulty, { env })).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^Not signed/),
    });
    const forced = await claimcheck([...faulty, '--force'], { env });
    expect([forced.status, decode(forced.stdout).claims.role_type]).toEqual([1, 7]);
  });

  test('gives a generic token the algorithm of its key, and only the claims asked for', async () => {
    const { privatePem, publicKey } = keyPair('p384');
    const given = claims('sub=12', 'n=12', 'zip=01234', 'aud=["a","b"]', `iat=${nowInSeconds() - 100}`);
    const args = ['sign', 'generic', '--key', fileWith('k.pem', privatePem), '--header', 'kid=k1', '--lifetime', '600'];
    const token = (await claimcheck([...args, ...given])).stdout.trimEnd();
    const {
      header,
      claims: { iat, exp, ...rest },
    } = decode(token);
    expect(header).toEqual({ alg: 'ES384', typ: 'JWT', kid: 'k1' });
    expect([rest, exp - iat]).toEqual([{ sub: '12', n: 12, zip: '01234', aud: ['a', 'b'] }, 600]);
    expect(verifies(token, publicKey)).toBe(true);
  });

  test('starts from an exported preset', async () => {
    const preset = (name) => ({
      type: 'zoom-cobrowse',
      name,
      values: {
        app_key: `key-of-${name}`,
        role_type: '2',
        user_id: 'u-1',
        user_name: 'Ada',
        extraClaims: '{"user_id":"x"}',
      },
    });
    const file = { format: 'claimcheck-presets', version: 1, presets: [preset('live'), preset('staging')] };
    const args = ['sign', 'zoom-cobrowse', ...KEY, '--preset', fileWith('presets.json', JSON.stringify(file))];
    expect(await claimcheck(args, { env })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"live" or "staging"'),
    });
    const { stdout } = await claimcheck([...args, '--preset-name', 'staging', ...claims('user_id=u-2')], { env });
    expect(decode(stdout).claims).toMatchObject({ app_key: 'key-of-staging', role_type: 2, user_id: 'u-2' });
  });
});

test.describe('scan', () => {
  const stamped = (token) => `${new Date().toISOString()} GET /?t=${token}\n`;

  test('reads folders, archives and the pipe, and prints no token', async () => {
    mkdirSync(test.info().outputPath('logs'));
    fileWith('logs/a.log', stamped(fresh()));
    fileWith('logs/b.log.gz', gzipSync(stamped(expired)));
    const input = stamped(fresh({ user_id: 'piped' }));
    const { status, stdout } = await claimcheck(['scan', test.info().outputPath('logs'), '-'], { input });
    expect([status, stdout.split('\n')[0]]).toEqual([1, '1 of 3 distinct tokens had an error when seen.']);
    expect(stdout).not.toContain('eyJ');
  });

  test('does not pass a file that it could not read to the end', async () => {
    const cut = gzipSync(stamped(fresh())).subarray(0, 60);
    const { status, stderr } = await claimcheck(['scan', fileWith('cut.log.gz', cut), '--csv']);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/gzip|cut/)]);
  });

  test('does not pass tokens that its key could not check', async () => {
    const options = { input: stamped(fresh()), env: { ...env, PEM: keyPair('p256').publicPem } };
    expect((await claimcheck(['scan', ...KEY], options)).status).toBe(0);
    const { status, stdout } = await claimcheck(['scan', '--key-env', 'PEM'], options);
    expect([status, stdout]).toEqual([
      2,
      expect.stringMatching(/^No error found.*but the key verifies no signature\./),
    ]);
  });

  test('ends quietly when its reader stops early', () => {
    const log = Array.from({ length: 2000 }, (_, user) => stamped(fresh({ user_id: `u-${user}` }))).join('');
    const words = [process.execPath, COMMAND, fileWith('many.log', log)];
    const { stdout, stderr } = spawnSync('sh', ['-c', '"$0" "$1" scan "$2" --json | head -1', ...words]);
    expect([String(stdout), String(stderr).replace(/^(?:Reading|Checking).*\n/gm, '')]).toEqual(['{\n', '']);
  });
});

for (const name of ['inspect', 'sign', 'keys', 'policy', 'scan'])
  test(`${name} --help has an example`, async () => {
    const { status, stdout } = await claimcheck([name, '--help']);
    expect([status, stdout]).toEqual([0, expect.stringContaining(`Example:\n  claimcheck ${name} `)]);
  });

for (const [what, args, words] of [
  ['a port out of range', ['--port', '65536'], 'not "65536"'],
  ['a port that is no number', ['--port', '80x'], 'not "80x"'],
  ['an unknown flag', ['--host', 'x'], 'no flag --host'],
  ['an unknown command', [secret], 'no such command'],
  ['an empty pipe', ['inspect'], 'Nothing came through the pipe'],
  ['an empty argument', ['inspect', ''], 'The argument is empty'],
  ['a missing file', ['inspect', 'gone.txt'], 'gone.txt cannot be read: there is no such file'],
  ['a missing log', ['scan', 'gone.log'], 'gone.log cannot be read'],
  ['an address', ['keys', 'https://id.example/jwks'], 'makes no request'],
  ['a secret after --key', ['inspect', expired, '--key', secret], 'never the key itself'],
  ['a secret after --key-env', ['inspect', expired, '--key-env', secret], 'name with no $'],
  ['a secret after a flag of its own', ['inspect', expired, `--secret=${secret}`], 'history'],
  ['a secret as a second argument', ['inspect', expired, secret], 'Give one argument'],
  ['an empty issuer', ['inspect', expired, '--iss', ''], '--iss is empty'],
  ['a flag given twice', ['inspect', expired, '--aud', 'a', '--aud=b'], '--aud is given twice'],
  ['an entry of a key that has none', ['inspect', expired, ...KEY, '--key-entry', 'X'], 'settings file'],
  ['a variable that is not set', ['inspect', expired, '--key-env', 'NOT_SET'], 'NOT_SET is not set'],
  ['a time that cannot be read', ['inspect', expired, '--at', 'noon'], '--at takes'],
  ['a misspelt type', ['inspect', expired, '--type', 'zoom_cobrowse'], 'Did you mean zoom-cobrowse?'],
  ['signing with no key', ['sign', 'generic'], '--key FILE or --key-env NAME'],
  ['a lifetime that cannot be read', [...COBROWSE, '--lifetime', 'soon'], '--lifetime takes'],
  ['a claim given twice', [...COBROWSE, ...claims('user_id=18')], 'given twice'],
  ['a zone that is none', ['scan', '--zone', 'Mars/Olympus'], '--zone takes'],
])
  test(`exits with 2 for ${what}, and does not repeat a secret`, async () => {
    const { status, stdout, stderr } = await claimcheck(args, { env });
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(words)]);
    expect(stderr).not.toContain(secret);
  });
