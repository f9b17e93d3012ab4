import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { NOW } from '../../testing/mint.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { ticketToJson, toTicket } from './ticket';
import { ticketToMarkdown } from './ticket-markdown';

const bothFormats = (ticket) => `${ticketToMarkdown(ticket).replaceAll('\\', '')}\n${ticketToJson(ticket)}`;

it('has the verdict, causes, remedies and sources, under a version', async () => {
  const ticket = toTicket((await judge(soundToken('zoom-cobrowse', { exp: NOW + 870 }).token)).report, true);
  expect(JSON.parse(ticketToJson(ticket))).toMatchObject({
    format: 'claimcheck-report',
    version: 1,
    type: 'zoom-cobrowse',
    signature: 'unchecked',
    judgedAt: '2026-09-21T14:13:20Z',
    masked: true,
    verdict: expect.stringContaining('its lifetime is too short'),
    findings: [
      {
        code: 'lifetime-too-short',
        severity: 'error',
        path: 'exp',
        remedy: expect.stringContaining('1800'),
        source: { url: expect.stringContaining('zoom.us') },
      },
    ],
    claims: { role_type: 1, exp: NOW + 870, user_id: '[masked]' },
  });
  expect(ticketToMarkdown(ticket)).toMatch(
    /`lifetime-too-short`.*15 minutes.*\n {2}- Remedy: .*\n.*\n {2}- Source: \[.*\]\(https:/,
  );
});

it.each([
  ['zoom-cobrowse', { user_id: ' Quentin ' }],
  ['zoom-cobrowse', { user_id: 4471902 }],
  ['zoom-cobrowse', { user_name: ['Quentin'] }],
  ['zoom-cobrowse', { user_id: undefined, userId: `Quentin${'x'.repeat(99)} ` }],
  ['zoom-cobrowse', { user_id: '\u200bQuentin' }],
  ['zoom-byok', { sub: 'Quentin' }],
  ['zoom-cobrowse', { user_id: 'Quentin\u200b Q\n' }],
  ['cobrowse-io', { policy: { version: 2, devices: { custom_data: { user_id: 4471902 } }, sessions: 'Quentin' } }],
  ['cobrowse-io', { policy: '{"version":2,"devices":{"id":"Quentin"}}' }],
  ['generic', { sub: { name: 'Quentin' }, id: 4471902e12 }],
])('masks personal values of %s with %j, inside messages too', async (typeId, change) => {
  const { report } = await judge(soundToken(typeId, change).token);
  expect(bothFormats(toTicket(report, false))).toMatch(/Quentin|4471902/);
  expect(bothFormats(toTicket(report, true))).not.toMatch(/Quentin|4471902/);
});

it('keeps a claim from becoming Markdown', async () => {
  const markdown = ticketToMarkdown(
    toTicket((await judge(soundToken('zoom-cobrowse', { user_id: ' ![a](b) <i> @all ```' }).token)).report, false),
  );
  expect(markdown).toContain('!\\[a\\](b) \\<i\\> \\@all \\`\\`\\`');
  expect(markdown).toMatch(/\n````json\n[^]*\n````$/);
});
