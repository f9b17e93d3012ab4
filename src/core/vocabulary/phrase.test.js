import { expect, it } from 'vitest';
import { defineMessages } from './define-messages';
import { written } from './finding';
import { orList, phrase, quote, sentences, write } from './phrase';

it('writes values as JSON, lists in words, and a parameter’s own braces as they are', () => {
  const words = phrase('{{name}} is {{value}}, not {{wanted}}.', {
    name: '{{value}}',
    value: quote('a"b'),
    wanted: orList([quote(1), quote(null)]),
  });
  expect(write(sentences(words, false, phrase('Fix it.')))).toBe('{{value}} is "a\\"b", not 1 or null. Fix it.');
});

it('gives a finding its message’s id and parameters, and no sentence', () => {
  const messages = defineMessages('demo', {
    late: { code: 'expired', path: 'exp', message: 'It is {{gap}} late.', remedy: 'Sign again.' },
  });
  const found = messages.late({ gap: '5 s' });
  expect(found).toMatchObject({
    code: 'expired',
    messageId: 'demo/late',
    severity: 'error',
    path: 'exp',
    message: { params: { gap: '5 s' } },
  });
  expect(written(found)).toMatchObject({ message: 'It is 5 s late.', remedy: 'Sign again.' });
});
