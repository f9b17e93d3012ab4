import { anyOf, blank, isProse } from '../patterns';

/** A runner's line that gives a test's name and its result. A failed test's error is on other lines. */
const RESULT = anyOf([
  /^\W{0,40}[✓✔√✅○↓]|[✓✔]\s*$/, // Jest, Vitest, Mocha, Playwright, JUnit's console
  /^\s*[✕✖✗×✘] .*\d ?m?s\)?\s*$|^\s*● .* › /, // The same, for a test that failed
  /^\s*(?:ok \d+ |not ok \d+ (?!.*Error: ))/, // TAP
  /^\s*(?:--- (?:PASS|FAIL|SKIP):|=== (?:RUN|PAUSE|CONT|NAME) )/, // Go
  /^\W{0,40}(?:PASS(?:ED)?|SKIP(?:PED)?)\b|\s(?:PASSED|SKIPPED)\b(?!:)/, // pytest, Gradle
  /\.\.\. ?(?:ok|ignored|skipped)\b/, // Cargo, unittest, Deno
  /\[ *(?:OK|PASS|RUN) *\]|^\s*(?:\(pass\)|\[x\]) /, // GoogleTest, Bun, PHPUnit
  /^\s*(?:Passed|Skipped) .*\[[^\]]{1,12}\]\s*$/, // dotnet test
  /^\s*\* test | s = \.\s*$|<testcase /, // ExUnit, Minitest, JUnit's XML
]);

const SOURCE = anyOf([
  /^\s*(?:it|test|describe|context|specify)(?:\.\w+)?[( ]\s?["'`]/,
  /^\s*(?:async )?(?:def|fn|func|fun|(?:public )?(?:void|function)) [Tt]est/,
  /\bt\.Run\(|@DisplayName\(|^\s*Scenario(?: Outline)?:/,
  /^\s*(?:await )?(?:expect ?[({]|(?:self\.)?[Aa]ssert\w*(?:\.\w+)?[(<!])/,
  /\bpytest\.raises\(/,
]);

const ALL_PASSED = anyOf([
  /\b\d+ (?:examples?|specs?|tests?), 0 failures/,
  /^\W{0,40}(?:Tests:? +)?\d+ pass(?:ed|ing)\b/,
]);
const SOME_FAILED = /\b[1-9]\d* (?:fail(?:ed|ing|ures?)|errors?)\b/;
const PLAIN_WORDS = /^[\w\s#.,'()-]*$/;

/** RSpec's names and most runners' group titles have no mark. They are an outline above a summary. */
function outlineEnd(lines: string[]): number {
  return lines.some((line) => SOME_FAILED.test(line)) ? -1 : lines.findLastIndex((line) => ALL_PASSED.test(line));
}

const isInOutline = (line: string, next = '') =>
  PLAIN_WORDS.test(line) && !isProse(line) && [line, next].some((own) => /^ {2,}(?!at )\S/.test(own));

export function withoutTestNames(lines: string[]): string[] {
  const end = outlineEnd(lines);
  return lines.map((line, index) =>
    RESULT.test(line) || SOURCE.test(line) || (index < end && isInOutline(line, lines[index + 1])) ? blank(line) : line,
  );
}
