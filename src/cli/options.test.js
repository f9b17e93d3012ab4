import { expect, test } from 'vitest';
import { readOptions } from './options';

test.each([
  [[], { port: 7519, opens: true, wantsHelp: false }],
  [['--port', '65535', '--no-open'], { port: 65535, opens: false }],
  [['--port=0'], { port: 0 }],
  [['-h'], { wantsHelp: true }],
])('reads %j', (args, options) => {
  expect(readOptions(args)).toMatchObject(options);
});

test.each([
  [['--port', '65536'], 'not "65536"'],
  [['--port', '80x'], 'not "80x"'],
  [['--port'], '--port'],
  [['--host', 'x'], '--host'],
])('says what is wrong with %j', (args, words) => {
  expect(readOptions(args)).toContain(words);
});
