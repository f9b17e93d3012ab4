import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { base64url, keyPair } from '../../testing/mint.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { LIMITS } from '../basics/limits';
import { readPaste } from './read-paste';

const TOKENS = ['zoom-cobrowse', 'zoom-byok', 'cobrowse-io'].map((typeId) => soundToken(typeId).token);
const [token] = TOKENS;
const found = (text) => readPaste(text).tokens.map(({ text }) => text);
const wrapped = (text, width, joint = '\n') => text.match(new RegExp(`.{1,${width}}`, 'g')).join(joint);

const PASTES = {
  'a header': (t) => `Authorization: Bearer ${t}\r\nAccept: */*`,
  'a cookie': (t) => `Cookie: a=1; session=${t}; theme=dark`,
  'a URL': (t) => `https://example.com/desk?access_token=${t}&x=1`,
  'a URL’s path': (t) => `https://example.com/t/${t}/open`,
  'a percent-encoded URL': (t) => encodeURIComponent(`https://example.com/?token=${t}&x=1`).replaceAll('.', '%2E'),
  JSON: (t) => JSON.stringify({ token: t }),
  'JSON in a log line': (t) => `12:00 INFO ${JSON.stringify(JSON.stringify({ note: `see\n${t}\nthanks` }))}`,
  HTML: (t) => `<iframe src="https://example.com/?a=1&amp;t=${t}&amp;b=2"></iframe>`,
  'a curl command': (t) => `curl -H 'Authorization: Bearer ${t}' \\\n https://example.com`,
  'a code fence': (t) => `\`\`\`text\n${t}\n\`\`\``,
  'a sentence': (t) => `It is ${t}. Please look`,
  'a sentence with no space': (t) => `It is ${t}.Please look`,
  'a mail’s closing': (t) => `${t}\nThanks\nSupport`,
  'terminal colours': (t) =>
    t
      .split('.')
      .map((part) => `\x1b[1;32m${part}\x1b[0m`)
      .join('.'),
  'quoted mail lines': (t) => `> > ${wrapped(t, 70, '\r\n> > ')}\r\n> > Regards`,
  'invisible characters': (t) => `\ufeff${wrapped(t, 50, '\u200b')}\u00ad`,
  'joined string literals': (t) => `"${wrapped(t, 60, '" +\n  "')}";`,
  'Python’s bytes': (t) => `b'${t}'`,
  'a Kubernetes secret': (t) => `token: ${btoa(t)}`,
};

it.each(Object.keys(PASTES))('finds the token in %s, and says what it took off', (name) => {
  for (const whole of TOKENS) expect(found(PASTES[name](whole))).toEqual([whole]);
  expect(readPaste(PASTES[name](token)).tokens[0].takenOff()).not.toEqual([]);
});

it('joins lines of any width, and leaves the next word alone', () => {
  const wrong = [];
  for (const whole of TOKENS) {
    for (let width = 20; width <= 140; width += 1) {
      for (const [joint, after] of [
        ['\n', ''],
        ['\r\n', '\r\nThanks'],
        ['\n    ', ' and more'],
        ['\n> ', '\n> \n> Hi'],
      ]) {
        if (found(wrapped(whole, width, joint) + after).join() !== whole) wrong.push([whole.length, width, joint]);
      }
    }
  }
  expect(wrong).toEqual([]);
});

it('lists several tokens once each, in order', () => {
  expect(found(`${TOKENS.join('\n')}\nagain: ${token}`)).toEqual(TOKENS);
});

it('finds all five parts of a JWE', () => {
  const jwe = `${base64url('{"alg":"dir","enc":"A256GCM"}')}..${base64url('twelve bytes')}.${base64url('cipher text')}.${base64url('sixteen byte tag')}`;
  expect(found(`id_token=${jwe}&state=1`)).toEqual([jwe]);
});

describe('with no token', () => {
  it.each([
    [keyPair('p256').privatePem, 'keys'],
    [JSON.stringify(keyPair('p256').publicJwk), 'keys'],
    ['{ version: 2, sessions: {} }', 'policy'],
    ['www.example.com', undefined],
    [`cursor=${base64url('{"page":2}')}`, undefined],
  ])('names the page for input %#', (text, page) => {
    const { tokens, refusal } = readPaste(text);
    expect([tokens, refusal.code, refusal.action?.page]).toEqual([
      [],
      page === 'keys' ? 'token-not-jwt' : 'token-not-found',
      page,
    ]);
  });

  it('finds no fault in a blank field', () => {
    expect(readPaste(' \n')).toEqual({ tokens: [] });
  });
});

it('reads a paste of 5 MB, and refuses one character more', () => {
  expect(found(token.padStart(LIMITS.paste, 'some text '))).toHaveLength(1);
  expect(readPaste(token.padStart(LIMITS.paste + 1)).refusal.code).toBe('input-too-large');
});

// A quadratic step would take hours on these, so finishing at all is the proof.
it.each([
  'eyJ',
  'eyJ ',
  'eyJ.',
  'eyJhbGciOiJIUzI1NiJ9\n',
  ' ',
  '\\',
  '%25',
  '<span ',
  '> ',
  '"\n',
  "b'",
  'ZXlK',
  '=\n',
  '-----BEGIN ',
])('gets through a megabyte of %j and finds the token after it', (unit) => {
  expect(found(`x ${unit.repeat(1_000_000 / unit.length)} ; ${token}`)).toContain(token);
});

it('finds a token amid any noise, and never throws', () => {
  const noise = fc
    .array(
      fc.oneof(
        fc.string({ unit: 'binary' }),
        fc.constantFrom('eyJ', 'eyJhbGciOiJIUzI1NiJ9', '.', '\n', '%2', '\\u00', '&#', "b'", '=', '"'),
      ),
    )
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(noise, noise, fc.constantFrom(...TOKENS), (before, after, whole) => {
      expect(found(`${before} ("${whole}") ${after}`)).toContain(whole);
      for (const { takenOff } of readPaste(before + after).tokens) expect(takenOff()).toBeInstanceOf(Array);
    }),
    { numRuns: 1000 },
  );
});

it.each(['\n\n==========\nThanks', '\n=> false', ' = token', ' == expected', '\n=?utf-8?q?Hi?='])(
  'takes the = of %j for no padding',
  (after) => {
    expect(found(token + after)).toEqual([token]);
    expect(found(`${token}\n=\nThanks`)).toEqual([`${token}=`]);
  },
);

it('finds a token that lost its first letters in other text, but takes no signed cookie for one', () => {
  const [, payload, signature] = token.split('.');
  expect(found(`${token.slice(2)}\nError while verifying`)).toEqual([token.slice(2)]);
  expect(found(`Cookie: session.${payload}.${signature}; path=/`)).toEqual([]);
});

it('does not complete a cut signature with the date that opens the next line', () => {
  const cut = token.slice(0, -10);
  expect(found(`${cut}\n2026-09-18 14:26:53 INFO done`)).toEqual([cut]);
  expect(found(`${cut}\n${token.slice(-10)} INFO done`)).toEqual([token]);
});
