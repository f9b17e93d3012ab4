import { stringify } from '@/core/basics/json';
import { readPolicy } from '@/core/policy/read-policy';
import { mapVariables } from '@/core/policy/variables';
import { CannotRun } from '@/library/cannot-run';
import { readPairs } from './read-pairs';

export const VAR_HELP = `  --var name=value       The real value of a policy’s variable. One that is left unfilled is an error.`;

/** A policy's text with the values of `--var` in it. What has none stays, for the rules to report. */
export function fillVariables(text: string, pairs: string[] | undefined): string {
  const values = new Map(readPairs('--var', pairs));
  const { policy, findings, isOfToken } = readPolicy(text);
  if (values.size === 0 || findings.length > 0) return text;
  if (isOfToken) throw new CannotRun('--var fills a policy by itself, not one in a token or its payload.');
  const unused = new Set(values.keys());
  const filled = mapVariables(policy ?? null, ({ name }) => {
    if (values.get(name)?.trim() === '') throw new CannotRun(`--var ${name} is empty.`);
    unused.delete(name);
    return values.get(name);
  });
  const [unknown] = unused;
  if (unknown) throw new CannotRun(`The policy has no variable named ${unknown}.`);
  return stringify(filled);
}
