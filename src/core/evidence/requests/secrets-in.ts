import { isSecretName } from '../../gate/secret-names';
import { readNamedValues } from './parameters';
import type { Field, Request } from './request';

/** A shorter value would be taken out of claims that merely equal it. */
const SHORTEST_SECRET = 6;

/** Each looks ahead for its value, since one pair may stand inside another's: `next=/cb?code=…`. */
const BARE_PAIRS = [
  // A query, a log line, a .env file.
  /(?<![\w-])([\w-]{2,60}) ?= ?(?=["']?([^\s"'`&]{1,999}))/g,
  /(?<![\w-])([\w-]{2,60})=(?=([^\s"'`&,;]{1,999})[,;])/g,
  // YAML, or a mail.
  /^[ \t-]{0,40}([\w-]{2,60}): {0,9}(?=([^\s"'`]{1,999})[ \r]*$)/gm,
  /(secret|password): {0,9}(?=([^\s"'`,;]{1,999}))/gi,
];

function secretsOf([name, value = '']: Field): string[] {
  if (/^(?:set-)?cookie$/i.test(name)) return value.split(';').map((pair) => pair.slice(pair.indexOf('=') + 1));
  if (/^authorization$/i.test(name)) return [value.replace(/^\w+ (?:[^:]*:)?/, '')];
  return isSecretName(name) || /^(?:code|code_verifier|pin)$/.test(name) ? [value] : [];
}

const barePairsIn = (text: string) =>
  BARE_PAIRS.flatMap((pattern) => [...text.matchAll(pattern)].map(([, name = '', value]): Field => [name, value]));

/** The passwords, codes and cookies in a paste, for the gate. Tokens need no listing: the gate knows one when it sees it. */
export function secretsIn(text: string, request: Request | undefined): string[] {
  const secrets = [
    ...(request?.headers ?? []),
    ...(request?.parameters ?? []),
    ...readNamedValues(text),
    ...barePairsIn(text),
  ]
    .filter(([, value = '']) => value.length >= SHORTEST_SECRET)
    .flatMap(secretsOf)
    .filter((value) => value.length >= SHORTEST_SECRET && value.length < 1000 && !value.startsWith('eyJ'));
  return [...new Set(secrets)].slice(0, 200);
}
