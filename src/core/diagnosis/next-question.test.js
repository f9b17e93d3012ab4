import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { mint, newSecret, NOW } from '../../testing/mint.js';
import { CLAIMS } from '../../testing/rejected.js';
import { ticketToJson, toTicket } from '../report/ticket';

const secret = newSecret();
const token = (claims) => mint({ ...CLAIMS, ...claims }, secret);
const sent = (scheme, claims) =>
  `GET /a HTTP/1.1\nHost: a.test\nAuthorization: ${scheme} ${token(claims)}\n\nHTTP/1.1 401 Unauthorized\n`;

it('asks one question at a time, never twice, and then names one other step', async () => {
  const answers = {};
  let report = await judge(sent('Bearer'), secret);
  expect(report.first).toMatchObject({
    code: 'refusal-unexplained',
    remedy: expect.stringContaining(report.question.text),
  });
  expect(report.first.steps).toBeUndefined();
  while (report.question) {
    expect(answers).not.toHaveProperty(report.question.id);
    expect(report.question.answers.at(-1).id).toBe('unknown');
    answers[report.question.id] = 'unknown';
    report = await judge(sent('Bearer'), secret, { answers });
  }
  expect(Object.keys(answers)).toEqual(['ever-worked', 'key-changed', 'log-shows-header']);
  expect(report.nextStep.kind).toBe('working-example');
});

it('asks first what the paste points to, and stops once the cause is found', async () => {
  expect((await judge(sent('JWT'), secret)).question.id).toBe('try-bearer');
  const report = await judge(sent('JWT'), secret, { answers: { 'try-bearer': 'accepted' } });
  expect([report.errors, report.question, report.causes[0].status]).toEqual([['request-scheme'], undefined, 'proven']);
});

it.each(
  Object.entries({
    'no error message': [token()],
    'a proven cause': [`${token({ aud: 'web' })}\njwt audience invalid. expected: orders`],
    'a token that expired last week': [`${token({ iat: NOW - 7e5, exp: NOW - 6e5 })}\njwt expired`],
  }),
)('asks nothing for %s', async (_, [text]) => expect((await judge(text, secret)).question).toBeUndefined());

it('does not ask what the evidence answers', async () => {
  const { causes } = await judge(`${sent('Bearer')}WWW-Authenticate: Bearer error="invalid_token"`, secret, {
    works: token(),
  });
  for (const id of ['header-dropped', 'key-rotated'])
    expect(causes.find((cause) => cause.id === id).status).toBe('ruled-out');
});

it('asks for the key before a question on the signature, and offers bisect once it has both', async () => {
  expect((await judge(`${token()}\ninvalid signature`)).nextStep.kind).toBe('key');
  expect((await judge(sent('Bearer'), secret, { works: token() })).nextStep.kind).toBe('bisect');
});

it('does not blame a fault that the working token has too', async () => {
  const report = await judge(sent('Bearer', { jti: 7, aud: 'web' }), secret, { works: token({ jti: 8 }) });
  expect(report.errors).toEqual(['audience-mismatch@aud']);
  expect(report.notes).toContain('claim-type@jti');
});

it('never passes a signature because the working token fails with the key too', async () => {
  const report = await judge(sent('Bearer'), newSecret(), { works: token() });
  expect(report).toMatchObject({ signature: 'invalid', errors: ['signature-mismatch'] });
  expect(report.first.message).toContain('does not verify the working example either');
});

it('keeps the working example’s secrets and signature out of a report', async () => {
  const works = token({ password: 'open-sesame-17' });
  const json = ticketToJson(
    toTicket((await judge(sent('Bearer', { password: 'other-sesame-18' }), '', { works })).report, false),
  );
  expect(json).not.toMatch(/sesame/);
  expect(json).not.toContain(works.split('.')[2]);
});
