import { isObject, valueAsText } from '../../basics/json';
import { parseJson } from '../../basics/parse-json';
import { anyOf, sequence } from '../patterns';
import { known, type Field, type Request } from './request';

export const readForm = (text: string): Field[] =>
  [...new URLSearchParams(text)].map(([name, value]) => [name.trim(), known(value.trim())]);

export const readQuery = (url = ''): Field[] => readForm(/\?([^#]*)/.exec(url)?.[1] ?? '');

export function readHeader(line: string): Field[] {
  const [, name, value = ''] = /^\s*([\w-]+):\s*(.*)$/s.exec(line) ?? [];
  return name ? [[name, value.trim()]] : [];
}

/** People write a parameter a line, with or without the &. Any other line break is a wrapped value's. */
const joinLines = (form: string) =>
  form
    .split('\n')
    .map((line) => line.trim().replace(/^[a-z][\w.-]{0,40}=(?!=|$)|^[a-z_]{1,40}=$/, '&$&'))
    .join('');

export function readBody(text: string): Pick<Request, 'body' | 'parameters'> {
  const body = text.trim();
  if (!body.startsWith('{')) return { body: body ? 'form' : undefined, parameters: readForm(joinLines(body)) };
  const parsed = parseJson(body, 'json5');
  const members = parsed.ok && isObject(parsed.value) ? parsed.members : [];
  return { body: 'JSON', parameters: members.map(([name, value]) => [name, known(valueAsText(value))]) };
}

/** What is commented out was not run. The // of a URL follows no space. */
export const withoutComments = (code: string): string =>
  code.replace(/(?<=^|\s)(?:\/\/.*|\/\*[^]{0,2000}?\*\/)|^[ \t]{0,40}#.*|(?<=[,)] {1,4})# .*/gm, '');

const NAME = /(?<![\w./-])["']?([A-Za-z_][\w-]{0,40})/;
const SEPARATOR = /(?:["']?\]? {0,20}[:=]>?|["'], ?) {0,4}/;
/** Its last group is a + that joins something to the string. */
const STRING = /(?<quote>["'`])((?:\\.|(?!\k<quote>)[^\\\n]){0,20000})\k<quote>( ?\+)?/;
const NUMBER = /(\d+)(?![\w.])/;
const VARIABLE = /[\w$]/;
const NAMED = sequence([NAME, SEPARATOR, anyOf([STRING, NUMBER, VARIABLE])], 'g');

/** `name: 'value'`, `"name" = "value"` and `append("name", "value")`, in whatever language. Nothing is evaluated. */
export const readNamedValues = (code: string): Field[] =>
  [...code.matchAll(NAMED)].map(([, name = '', , quoted, joined, number]) => [
    name,
    joined ? undefined : (number ?? (quoted === undefined ? undefined : known(quoted))),
  ]);
