import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { claimcheck } from '../src/testing/command.js';
import { mint, newSecret } from '../src/testing/mint.js';
import { expect, test } from './support/fixtures.js';
import { recordHar } from './support/record-har.js';

const PLACES = 'password refresh cookie code header query fragment path field page basic'.split(' ');
const planted = Object.fromEntries(PLACES.map((place) => [place, `${place}${randomBytes(9).toString('hex')}`]));
const now = Math.floor(Date.now() / 1000);
const expired = mint({ sub: 'u17', aud: 'orders', iat: now - 900, exp: now - 300 }, newSecret());

function shop({ url }, response) {
  const answer = (status, body, headers) =>
    response.writeHead(status, { 'Content-Type': 'application/json', ...headers }).end(body);
  if (url === '/login')
    return answer(200, JSON.stringify({ access_token: expired, refresh_token: planted.refresh }), {
      'Set-Cookie': `sid=${planted.cookie}; HttpOnly`,
    });
  if (url === '/authorize') return answer(302, '', { Location: `/back?code=${planted.code}#a=${planted.fragment}` });
  if (url.startsWith('/back'))
    return answer(200, `<title>${planted.page}</title><input value="${planted.page}">`, {
      'Content-Type': 'text/html',
    });
  if (url === '/orders') return answer(401, JSON.stringify({ error: 'jwt expired', detail: `in ${planted.cookie}` }));
  answer(url === '/basket' ? 401 : 200, '{}');
}

async function visit(page, { origin }) {
  await page.goto(`${origin}/authorize`);
  await page.evaluate(
    async ([secrets, token]) => {
      const call = async (url, options) => (await fetch(url, options)).text();
      await call('/login', { method: 'POST', body: new URLSearchParams({ password: secrets.password }) });
      await call(`/files/${secrets.path}?ref=${secrets.query}`, {
        headers: { 'X-Trace': secrets.header, Authorization: `Basic ${btoa(`raj:${secrets.basic}`)}` },
      });
      const body = new FormData();
      body.append('note', secrets.field);
      await call('/upload', { method: 'POST', body });
      await call('/orders', { headers: { Authorization: `Bearer ${token}` } });
      await call('/basket', { headers: { Authorization: 'Bearer undefined' } });
    },
    [planted, expired],
  );
}

async function causesIn(input) {
  const { tokens, requests = [] } = JSON.parse((await claimcheck(['scan', '--json'], { input })).stdout);
  return [...tokens, ...requests].map(({ findings }) => findings[0]?.code);
}

test('a recorded HAR loses its secrets and keeps its causes, on the page and in the command', async ({
  browser,
  page,
}) => {
  const har = await recordHar(browser, shop, visit);
  await page.goto('./#/scan');
  await page.getByLabel('Open log file').setInputFiles({ name: 'case.har', mimeType: '', buffer: Buffer.from(har) });
  await page.getByRole('button', { name: 'Clean this HAR' }).click();
  await expect(page.getByRole('dialog')).toContainText('Token claims: sub');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download the copy' }).click(),
  ]);
  expect(download.suggestedFilename()).toBe('case.clean.har');
  const copy = await readFile(await download.path(), 'utf8');

  const { basic, ...inPlainSight } = planted;
  for (const secret of [...Object.values(inPlainSight), btoa(`raj:${basic}`), expired.split('.')[2]]) {
    expect(har).toContain(secret);
    expect(copy).not.toContain(secret.slice(-12));
  }
  expect((await claimcheck(['clean'], { input: har })).stdout).toBe(copy);
  const causes = await causesIn(har);
  expect(causes).toContain('expired');
  expect(await causesIn(copy)).toEqual(causes);
});
