import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { base64url, cobrowseClaims, mint, newSecret, NOW } from '../../testing/mint.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { written } from '../vocabulary/finding';
import { readLink } from './read-link';
import { toTicket } from './ticket';
import { ticketToMarkdown } from './ticket-markdown';
import { canIncludeSignature, writeLink } from './write-link';

const secret = newSecret();
const token = mint(cobrowseClaims(), secret);
const faultsOf = ({ errors, warnings, type }) => [type.id, errors.toSorted(), warnings.toSorted()];

/** A week later, as links often are. */
function open(link, key = '') {
  const { text, ...input } = readLink(link);
  return judge(text, key, { ...input, now: NOW + 604_800 });
}

it.each([
  ['a sound token', token],
  ['a wrong role', mint(cobrowseClaims({ role_type: 3 }), secret)],
  ['a cut in the signature', token.slice(0, -10)],
  ['a cut in the payload', token.slice(0, -90)],
  ['a cut in the header', token.slice(0, 20)],
  ['a lost start', token.slice(9)],
  ['a lost dot', token.replace(/\.(?=[^.]*$)/, '')],
  ['padding', `${token}=`],
  ['another secret', mint(cobrowseClaims(), newSecret())],
  ['a line break in the secret', mint(cobrowseClaims(), `${secret}\n`)],
  ['the secret in a claim', mint(cobrowseClaims({ role_type: secret }), secret)],
  ['a password claim', mint({ pwd: 'hunter2', exp: NOW - 5 }, secret)],
  ['broken JSON', mint('{"sub":"a",}', secret)],
  ['a claim twice', mint(`{"sub":"a","sub":"b","pin":1,"exp":${NOW + 9}}`, secret)],
  ['a message', mint('Meet at noon', secret)],
])('shows the reader what the sender saw of %s', async (_, text) => {
  const sent = await judge(text, secret);
  for (const withSignature of [false, true])
    expect(faultsOf(await open(writeLink(sent.report, withSignature)))).toEqual(faultsOf(sent));
});

it.each([
  ['a rule before the signature', mint(cobrowseClaims({ exp: NOW + 870 }), newSecret())],
  ['the cause of an error message', `${mint(cobrowseClaims({ role_type: 3, exp: NOW - 5 }), secret)}\njwt expired`],
  [
    'a signature that the verifier rejected',
    `${mint(cobrowseClaims({ role_type: 3 }), newSecret())}\ninvalid signature`,
  ],
])('leads as it did for the sender, with %s', async (_, text) => {
  const sent = await judge(text, secret);
  expect(sent.errors.length).toBeGreaterThan(1);
  for (const withSignature of [false, true])
    expect((await open(writeLink(sent.report, withSignature))).errors).toEqual(sent.errors);
});

it('marks what cannot be checked again as the sender’s, and only that', async () => {
  const sent = await judge(soundToken('zoom-cobrowse', { exp: NOW - 5, iat: NOW - 7205 }).token.slice(0, -10));
  const { findings, verdict } = await open(writeLink(sent.report, false));
  expect(findings.filter(({ isSenders }) => isSenders).map(({ code }) => code)).toEqual(['token-truncated']);
  expect(verdict.sentence).toMatch(/^The sender found that .* cut short/);
});

it('lets the reader’s own key overrule the sender’s', async () => {
  const link = writeLink((await judge(token, newSecret())).report, true);
  expect(await open(link, secret)).toMatchObject({ signature: 'valid', findings: [] });
});

it('keeps the signature, the chosen type and the time', async () => {
  const link = writeLink((await judge(token, '', { as: 'generic' })).report, true);
  expect(link).toBe(`#/inspect?token=${token}&type=generic&at=2026-09-21T14%3A13%3A20Z`);
});

it('cannot keep the signature of a token that holds a secret', async () => {
  expect(canIncludeSignature((await judge(token, secret)).report)).toBe(true);
  expect(canIncludeSignature((await judge(mint(cobrowseClaims({ app_key: secret }), secret), secret)).report)).toBe(
    false,
  );
});

it('takes only plain findings from a link', () => {
  const forged = [
    { code: 'expired', severity: 'error', message: 'm', source: { url: 'javascript:1' } },
    { code: 'x' },
    7,
  ];
  const { sent } = readLink(`#/inspect?token=${token}&found=${base64url(JSON.stringify(forged))}`);
  expect(sent.map((found) => written(found))).toEqual([
    {
      code: 'expired',
      severity: 'error',
      messageId: 'link/sent',
      message: 'm',
      remedy: '',
      aboutKey: false,
      isSenders: true,
    },
  ]);
  expect(readLink(`#/inspect?token=${token}&found=junk`).sent).toEqual([]);
});

it('opens a link of the first release', async () => {
  const link = `#/inspect?token=${token.split('.', 2).join('.')}&signature=withheld&at=2026-09-21T14%3A13%3A20Z`;
  expect(await open(link, 'any secret')).toMatchObject({
    errors: [],
    notes: ['signature-withheld'],
    signature: 'unchecked',
  });
});

it.each(['#token=', '#debugger-io?token=', '#id_token='])('opens a link of the form %s', (start) => {
  expect(readLink(`${start}${token}&publicKey=x`).text).toBe(token);
});

it('takes a plain route for no link', () => {
  expect(readLink('#/sign/generic')).toBeUndefined();
});

it('carries the answers, ignores unknown ones, and holds no part of the working token', async () => {
  const works = mint(cobrowseClaims({ user_name: 'Wanda' }), secret);
  const { report } = await judge(token, '', { works, answers: { 'ever-worked': 'never', 'just-made': 'unknown' } });
  const link = writeLink(report, true);
  expect((await open(link.replace('answers=', 'answers=new:yes,key-changed:maybe,x,'))).report.answered).toEqual(
    report.answered,
  );

  const markdown = ticketToMarkdown(toTicket(report, false));
  expect(markdown).toContain('does it fail for everyone? **It has never worked**');
  expect(markdown.split(toTicket(report, false).nextStep)).toHaveLength(2);
  const leaving = link + JSON.stringify(readLink(link)) + markdown + JSON.stringify(toTicket(report, false));
  for (const part of ['Wanda', ...works.split('.').slice(1)]) expect(leaving).not.toContain(part);
});
