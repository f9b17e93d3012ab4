import { expect, it } from 'vitest';
import { redirectUriProblem } from './redirect-uri';

it.each([
  ...['app.example/cb', '/cb', 'undefined', 'localhost:3000/cb', 'https:/app.example', 'https://'].map((text) => [
    text,
    /not a whole URL/,
  ]),
  ['https%3A%2F%2Fapp.example', /percent-encoded/],
  ['https://app.example/cb ', /a space/],
  ['https://app.example/#/cb', /# part/],
])('warns of %j', (text, problem) => expect(redirectUriProblem(text)).toMatch(problem));

it.each(['', 'https://app.example/cb?a=%20', 'http://localhost:3000', 'myapp://done', 'com.example.app:/cb'])(
  'takes %j',
  (text) => expect(redirectUriProblem(text)).toBeUndefined(),
);
