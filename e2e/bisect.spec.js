import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { claimcheck, faultsIn } from '../src/testing/command.js';
import { decode, mint, newSecret, verifies } from '../src/testing/mint.js';
import { expect, nowInSeconds, test } from './support/fixtures.js';

const secret = newSecret();
const tokenFor = (sub, claims) =>
  mint(
    { sub, jti: `id-of-${sub}`, plan: 'pro', iat: nowInSeconds() - 60, exp: nowInSeconds() + 3600, ...claims },
    secret,
  );
const [working, rejected] = [tokenFor('ann'), tokenFor('raj', { plan: 'free', theme: 'dark' })];
const accepts = (token) => verifies(token, secret) && decode(token).claims.plan === 'pro';

test('the page finds the claim from the user’s answers', async ({ app, page }) => {
  const panel = page.getByTestId('bisect');
  await app.open('inspect');
  await app.button('Working example').click();
  await app.field('Working example').fill(working);
  await app.field('Token').fill(rejected);
  await app.button('Bisect').click();
  await expect(panel).toContainText('needs the secret or private key');

  await app.field('Secret or key').fill(secret);
  await expect(panel).not.toContainText('needs');
  await app.button('Bisect').click();
  await app.button('Rejected').click();
  await app.button('Take back the last answer').click();
  for (const trial of [1, 2]) {
    await expect(panel).toContainText(`Trial ${trial}.`);
    const before = await app.clipboard();
    await app.button('Copy token').click();
    await expect.poll(app.clipboard).not.toBe(before);
    await app.button(accepts(await app.clipboard()) ? 'Accepted' : 'Rejected').click();
  }
  await expect(panel.locator('[data-code]')).toHaveAttribute('data-path', 'plan');

  await app.field('Token').fill(`${rejected}\n401 Unauthorized`);
  await app.codes();
  await expect(panel).toContainText('Proven in 2 trials.');
  await app.field('Working example').fill(tokenFor('eve'));
  await expect(app.button('Bisect')).toBeVisible();
});

test.describe('the command', () => {
  function bisect(script, { flags = [], args = [], program = process.execPath } = {}) {
    const works = test.info().outputPath('good.txt');
    writeFileSync(works, working);
    const own = ['bisect', '-', '--works', works, '--key-env', 'SECRET', ...flags];
    return claimcheck([...own, '--', program, '-e', script, '--', ...args], {
      input: rejected,
      env: { SECRET: secret },
    });
  }

  test('names the claim that a server checks, and gives away neither token nor key', async () => {
    const server = createServer(({ headers }, reply) =>
      reply.writeHead(accepts(headers.authorization.slice('Bearer '.length)) ? 200 : 401).end(),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const script = `const [url, authorization] = process.argv.slice(1);
      console.log(authorization); console.error(authorization);
      if (process.env.SECRET || authorization !== 'Bearer ' + process.env.CLAIMCHECK_TOKEN) process.exit(9);
      fetch(url, { headers: { authorization } }).then(({ ok }) => process.exit(ok ? 0 : 1));`;
    const args = [`http://127.0.0.1:${server.address().port}/`, 'Bearer {token}', '-h', '--json'];
    const { status, stdout, stderr } = await bisect(script, { args }).finally(() => server.close());
    expect([status, faultsIn(JSON.parse(stdout))]).toEqual([1, ['claim-value@plan']]);
    expect(stderr).toMatch(/^Your command will run repeatedly/);
    expect(stdout + stderr).not.toContain('eyJ');
  });

  for (const [name, script, options, words] of [
    ['accepts both tokens', '0', {}, /rejected token was accepted/],
    ['takes too long', 'setInterval(() => {}, 1000)', { flags: ['--timeout', '0.2'] }, /within 0.2 s/],
    ['cannot start', '0', { program: './no-such-program' }, /could not be started/],
  ])
    test(`stops with 2 if the user’s command ${name}`, async () => {
      expect(await bisect(script, options)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(words) });
    });
});
