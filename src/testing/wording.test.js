import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { MANUAL } from './manual';

/** Each has an everyday word: rejected, error message, OK, fix, check at, not signed, restricts, JWKS, timestamp. */
const RULED_OUT = [
  'refus(?:e[sd]?|ing|als?)',
  'sound',
  'mend(?:s|ed|ing)?',
  'judg(?:e[sd]?|ing)',
  '(?:held|holds?) (?:it )?(?:back|against)',
  'narrow(?:s|ed)',
  'taken off',
  'stamps?',
  'the set(?! of)',
].join('|');
/** A finding code, a file name or an identifier is not a word. */
const WORD = new RegExp(String.raw`(?<![\w/.-])(?:${RULED_OUT})(?![\w/-]|\.\w)`, 'gi');

const ruledOutIn = (text) => text.replace(/\s+/g, ' ').match(WORD) ?? [];

function sentencesOf(file, code) {
  const found = [];
  function visit(node) {
    // A verifier's own messages are quoted as it writes them.
    if (ts.isPropertyAssignment(node) && node.name.text === 'says' && ts.isArrayLiteralExpression(node.initializer))
      return;
    const isText = ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node) || ts.isJsxText(node);
    if (isText && /\s|^[A-Z][a-z]/.test(node.text)) found.push(node.text.replace(/\{\{.*?\}\}/g, ''));
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(file, code, ts.ScriptTarget.Latest));
  return found;
}

test('the check finds words, and passes over codes and names', () => {
  expect(ruledOutIn('It was refused. Mend the set.')).toEqual(['refused', 'Mend', 'the set']);
  expect(ruledOutIn('time-refused, refusals.md, judgedAt, a timestamp, the settings, the set of claims')).toEqual([]);
  expect(sentencesOf('a.tsx', 'const sound = <p title="Refusal">Judge {mend("stamp")}</p>; // held back')).toEqual([
    'Refusal',
    'Judge ',
  ]);
});

test('the pages, the command and the library use everyday words', () => {
  const files = readdirSync('src', { recursive: true }).filter((file) => /^(?!testing).*\.tsx?$/.test(file));
  const faults = files.flatMap((file) => {
    const code = readFileSync(`src/${file}`, 'utf8');
    const sentences = ruledOutIn(code).length > 0 ? sentencesOf(file, code) : [];
    return sentences.flatMap(ruledOutIn).map((word) => `${file}: ${word}`);
  });
  expect(faults).toEqual([]);
});

test.each(MANUAL)('%s uses everyday words', (file) => {
  expect(ruledOutIn(readFileSync(file, 'utf8').replace(/```[^]*?```|`[^`]*`|\]\([^)]*\)/g, ' '))).toEqual([]);
});
