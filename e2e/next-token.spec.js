import fc from 'fast-check';
import { consoleOn, expect, test } from './support/fixtures.js';
import { cobrowseClaims, keyPair, mint, newSecret, NOW, verifies } from '../src/testing/mint.js';
import '../src/testing/seed.js';

const MONTH = 30 * 86_400;
const [secret, otherSecret] = [newSecret(), newSecret()];
const TOKENS = [
  mint(cobrowseClaims(), secret),
  mint(cobrowseClaims({}, NOW - MONTH), secret),
  mint({ aud: 'orders', iat: NOW - 60, exp: NOW + 600 }, otherSecret),
];
const tooShort = mint(cobrowseClaims({ exp: NOW + 870 }), secret);
const logged = mint(cobrowseClaims({ user_id: 'logged' }, NOW - MONTH), secret);
const LOGGED_AT = new Date((NOW - MONTH) * 1000).toISOString().replace('.000', '');
const LOG = `${LOGGED_AT} token=${logged}`;
const shared = mint(cobrowseClaims({ user_id: 'shared' }, NOW - MONTH), secret).replace(/\.[^.]*$/, '');
const LINK = `#/inspect?token=${shared}&signature=withheld&at=${LOGGED_AT}`;
const EARLIER = ' The key was entered for an earlier token.';

const rowOf = (page) => page.getByTitle('Open in the inspector');

test.beforeEach(({ context }) => context.clock.setFixedTime(NOW * 1000));

/** What the inspector's controls should hold. */
const UNCHOSEN = { judgeAt: '', audience: '', works: '', encoding: 'text', isLinked: false };

function arrives(model, token, more) {
  const key = model.token && model.key === 'example' ? '' : model.key;
  const isKeyOld = key !== '' && (model.isKeyOld || Boolean(model.token));
  Object.assign(model, UNCHOSEN, { token, key, isKeyOld }, more);
}

const command = (name, check, run) => ({ check, run, toString: () => name });
const always = () => true;
const hasToken = ({ token }) => Boolean(token);
const withOwnKey = (key) => ({ key, isKeyOld: false });

async function giveExample(app, text) {
  await app.button('Working example').or(app.field('Working example')).click();
  await app.field('Working example').fill(text);
}

const STEPS = [
  ...TOKENS.map((token, index) =>
    command(`paste ${index}`, always, async (model, { app }) => {
      await app.field('Token').fill(token);
      if (model.token !== token) arrives(model, token);
    }),
  ),
  command('add an error', hasToken, async (_, { app }) => {
    await app.field('Token').fill(`${await app.field('Token').inputValue()}\nJsonWebTokenError`);
  }),
  command('clear', hasToken, async (model, { app }) => {
    await app.button('Clear').click();
    arrives(model, undefined);
  }),
  command(
    'example',
    ({ key }) => key === '' || key === 'example',
    async (model, { app }) => {
      await app.field('Token').fill('');
      await app.button('Try an example').click();
      await expect(app.field('Token')).toHaveValue(/eyJ/);
      arrives(model, 'example', withOwnKey('example'));
    },
  ),
  command('link', always, async (model, { app, page }) => {
    await page.evaluate((link) => (location.hash = link), LINK);
    await expect(app.field('Token')).toHaveValue(shared);
    arrives(model, shared, { ...withOwnKey(''), judgeAt: 'typed', isLinked: true });
  }),
  command('row', always, async (model, { app, page }) => {
    await app.link('Scan').click();
    await rowOf(page).click();
    arrives(model, logged, { ...withOwnKey(''), judgeAt: 'typed' });
  }),
  command('away and Back', always, async (_, { app, page }) => {
    await app.link('Scan').click();
    await rowOf(page).waitFor();
    await page.goBack();
  }),
  command('check when issued', hasToken, async (model, { app }) => {
    await app.field('Check at').selectOption((model.judgeAt = 'issued'));
  }),
  command(
    'expect an audience',
    ({ token }) => token === TOKENS[2],
    (model, { app }) => app.field('Expected audience').fill((model.audience = 'billing')),
  ),
  command(
    'add a working example',
    ({ token, works }) => Boolean(token) && !works,
    async (model, { app }) => {
      await giveExample(app, (model.works = logged));
    },
  ),
  command('type a key, as base64url', hasToken, async (model, { app }) => {
    await app.field('Secret or key').fill('');
    await app.field('Secret or key').fill(secret);
    await app.field('Read secret as').selectOption('base64url');
    Object.assign(model, withOwnKey(secret), { encoding: 'base64url' });
  }),
];

async function expectControls(model, app) {
  await expect(app.field('Secret or key')).toHaveValue(model.key === 'example' ? /./ : model.key);
  if (!model.token) return;
  await app.openOptions();
  await expect(app.field('Check at')).toHaveValue(model.judgeAt);
  if (model.token === TOKENS[2]) await expect(app.field('Expected audience')).toHaveValue(model.audience);
  else await expect(app.field('Expected audience')).toHaveCount(0);
  if (model.key) await expect(app.field('Read secret as')).toHaveValue(model.encoding);
  const examples = () => app.field('Working example').evaluateAll((all) => all.map(({ value }) => value).join(''));
  await expect.poll(examples).toBe(model.works);
}

async function readReport({ report, verdict }) {
  await expect(report).toHaveAttribute('aria-busy', 'false');
  return {
    verdict: await verdict.textContent(),
    ...(await report.evaluate((element) => ({
      ...element.dataset,
      findings: [...element.querySelectorAll('[data-code]')].map((found) => [
        { ...found.dataset },
        found.querySelector(':scope > p').textContent,
      ]),
    }))),
  };
}

async function freshReport(page, model, from) {
  const app = consoleOn(page);
  await page.goto('about:blank');
  await page.goto(`./${model.isLinked ? LINK : ''}`);
  for (const name of ['Token', 'Secret or key']) await app.field(name).fill(await from.field(name).inputValue());
  if (model.key) await app.field('Read secret as').selectOption(model.encoding);
  await app.openOptions();
  await app.field('Check at').selectOption(model.judgeAt);
  if (model.judgeAt === 'typed') await app.field('Time to check at').fill(LOGGED_AT);
  if (model.audience) await app.field('Expected audience').fill(model.audience);
  if (model.works) await giveExample(app, model.works);
  return readReport(app);
}

test('after any sequence of steps, the report is that of a fresh page', async ({ app, page, context }) => {
  test.slow();
  const freshPage = await context.newPage();
  const checked = STEPS.map((step) =>
    fc.constant({
      ...step,
      async run(model, real) {
        await step.run(model, real);
        await expectControls(model, app);
      },
    }),
  );
  await app.open('scan');
  await app.field('Log text').fill(LOG);
  await app.link('Inspect').click();
  // One tab lives through every sequence, as a support agent's does.
  const model = { ...UNCHOSEN, ...withOwnKey('') };
  await fc.assert(
    fc.asyncProperty(fc.commands(checked, { maxCommands: 10, size: 'max' }), async (commands) => {
      await fc.asyncModelRun(() => ({ model, real: { app, page } }), commands);
      if (!model.token) return;
      const fresh = await freshReport(freshPage, model, app);
      expect(await readReport(app)).toEqual({ ...fresh, verdict: fresh.verdict + (model.isKeyOld ? EARLIER : '') });
    }),
    { numRuns: 10, endOnFailure: true },
  );
});

test('a Scan row, the tour and “Clear everything” lose nothing', async ({ app, page }) => {
  await app.open('inspect');
  await app.field('Token').fill(tooShort);
  await app.field('Secret or key').fill(secret);
  await app.link('Scan').click();
  await app.field('Log text').fill(LOG);
  await rowOf(page).click();
  await expect(app.field('Token')).toHaveValue(logged);
  await app.button('Undo').click();
  await expect(app.field('Token')).toHaveValue(tooShort);
  await expect(app.report).toHaveAttribute('data-signature', 'valid');

  await app.link('Learn').click();
  await page.getByRole('button', { name: /^Start the tour/ }).click();
  await app.button('Leave the tour').waitFor();
  await app.link('Scan').click();
  await app.field('Log text').fill(TOKENS.join('\n'));
  await expect(rowOf(page)).toHaveCount(3);
  await app.button('Leave the tour').click();
  await app.link('Scan').click();
  await expect(rowOf(page)).toHaveText([/logged/]);

  await app.button('Clear everything').dblclick();
  await expect(rowOf(page)).toHaveCount(0);
  await app.button('Undo').click();
  await expect(rowOf(page)).toHaveText([/logged/]);
  await app.link('Inspect').click();
  await expect(app.field('Secret or key')).toHaveValue(secret);
});

test('“Fix it” signs only with a key that verified the token', async ({ app, page }) => {
  const key = app.field('Secret or key');
  await app.open('sign/zoom-cobrowse');
  await key.fill(otherSecret);
  await app.link('Inspect').click();
  await app.field('Token').fill(tooShort);
  await key.fill(otherSecret);
  await app.button('Fix it').click();
  await expect(page.getByText('Enter the key to sign with.')).toBeVisible();
  await expect(key).toHaveValue('');
  await app.button('Undo').click();
  await expect(key).toHaveValue(otherSecret);

  await key.fill(secret);
  await app.link('Inspect').click();
  await app.button('Fix it').click();
  expect(verifies(await app.signedToken(), secret)).toBe(true);
});

test('a form keeps the private half of the key that verified', async ({ app }) => {
  const { privateKey, privatePem, publicPem, publicKey } = keyPair('p256');
  await app.open('sign/generic');
  await app.field('Secret or key').fill(privatePem);
  await app.link('Inspect').click();
  await app.field('Token').fill(mint({ sub: 'u', iat: NOW, exp: NOW + 600 }, privateKey, { alg: 'ES256' }));
  await app.field('Secret or key').fill(publicPem);
  await app.button('Edit and sign again').click();
  expect(verifies(await app.signedToken(), publicKey)).toBe(true);
});
