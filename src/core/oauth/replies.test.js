import { expect, it } from 'vitest';
import { readCallback, readReply } from './replies';

it.each([
  'https://app.example/cb?state=1&code=a%2Bb',
  'https://app.example/cb?x=1&amp;code=a%2Bb#_',
  '/cb?code=a%2Bb',
  'code=a%2Bb',
  ' a+b\n',
])('takes the code from %j', (pasted) => {
  expect(readCallback(pasted)).toEqual({ code: 'a+b' });
});

it.each([
  ['https://app.example/cb?error=access_denied&error_description=No+thanks', /No thanks.*declined/],
  ['https://app.example/cb?error=constructor', /not one of OAuth’s standard errors/],
  ['https://zoom.us/oauth/authorize?response_type=code&client_id=a', /the authorize URL itself/],
])('explains %s', (pasted, problem) => {
  expect(readCallback(pasted)).toEqual({ problem: expect.stringMatching(problem) });
});

it('explains a reply’s fields, after its headers too, and does not show its tokens', () => {
  const { problem, fields } = readReply(
    'HTTP/2 200\n\n{"access_token":"abcdef","expires_in":3600,"scope":"a:read b:read"}',
  );
  expect([problem, fields.map(({ value }) => value)]).toEqual([
    undefined,
    ['(6 characters, not shown)', '3600 (1 hour)', 'a:read, b:read'],
  ]);
});

it.each([
  ['{"reason":"Bad key","error":"invalid_client"}', /Bad key.*could not be authenticated/],
  ['<!DOCTYPE html>', /web page/],
  ['{"access_token":', /not a JSON object/],
  ['{}', /neither/],
])('explains the reply %s', (text, problem) => {
  expect(readReply(text).problem).toMatch(problem);
});
