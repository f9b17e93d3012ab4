import { split } from 'shlex';
import { anyOf, sequence } from '../../patterns';
import { readBody, readHeader, readQuery } from '../parameters';
import { known, type Request, type RequestForm } from '../request';

/** Turns cmd.exe's and PowerShell's escapes into a POSIX shell's, and joins the lines. */
function toPosix(text: string): string {
  const straight = text.replace(/[“”]/g, '"').replace(/[‘’]/g, "'").replaceAll('\r', '');
  if (/\^"|\^ *\n/.test(straight)) return straight.replace(/\^ *\n/g, ' ').replace(/\^(.)/g, '$1');
  // Mail and chat lose the backslash, but a line that starts with an option still belongs to the command.
  return straight.replace(/[\\`] *\n+|\n(?=\s*--?[A-Za-z])/g, ' ').replaceAll('`"', '\\"');
}

const COMMAND = /^(?:[^'"\n\\|;]|\\.|\$'(?:\\.|[^'\\])*'|'[^']*'|"(?:\\.|[^"\\])*")*/s;

function wordsOf(command: string): string[] | undefined {
  try {
    return split(COMMAND.exec(toPosix(command))?.[0] ?? '');
  } catch {
    return undefined;
  }
}

const NAMES: Record<string, string> = {
  X: 'request',
  H: 'header',
  d: 'data',
  F: 'form',
  u: 'user',
  b: 'cookie',
  G: 'get',
};
const USED_OPTIONS = /request|header|data(?:-\w+)?|json|form(?:-string)?|user|cookie|url/;
const SKIPPED_OPTIONS = /output|proxy|referer|user-agent|[oxeAw]/;
const TAKES_VALUE = sequence([/^/, anyOf([USED_OPTIONS, SKIPPED_OPTIONS]), /$/]);

function* optionsOf(words: string[]): Iterable<[name: string, value: string]> {
  for (let word; (word = words.shift()) !== undefined;) {
    const [, long, short = '', attached] = /^(?:--([\w-]+)=?|-[sSvkiL]*([A-Za-z]))(.*)$/s.exec(word) ?? [];
    const name = long ?? NAMES[short] ?? short;
    if (!name) yield ['url', word];
    else yield [name, TAKES_VALUE.test(name) ? attached || (words.shift() ?? '') : ''];
  }
}

function read(text: string): Request | undefined {
  const start = /\bcurl(?:\.exe)?\s(?=[\s\\^`]*(?:-|\^?["'$]|https?:))/.exec(text);
  const words = start && wordsOf(text.slice(start.index + start[0].length));
  if (!words) return undefined;
  const request: Request = { headers: [], parameters: [], isWhole: true };
  for (const [option, value] of optionsOf(words)) {
    const [, name = '', content = ''] = /^([^=@]*)[=@]?(.*)$/s.exec(value) ?? [];
    if (option === 'url') request.url ??= /^(?:https?:|[\w-]+\.\w|\$)/.test(value) ? value : undefined;
    else if (option === 'request') request.method = value.toUpperCase();
    else if (option === 'get') request.method = 'GET';
    else if (option === 'header') request.headers.push(...readHeader(value));
    else if (option === 'cookie') request.headers.push(['Cookie', value]);
    else if (option === 'user') request.headers.push(['Authorization', `Basic ${value}`]);
    else if (!/^(?:data|json|form)/.test(option)) continue;
    else if (/^[@$]/.test(value)) request.isWhole = false;
    else if (option === 'data-urlencode' || option.startsWith('form')) {
      request.body = option.startsWith('form') ? 'multipart' : 'form';
      request.parameters.push([name, value[name.length] === '@' ? undefined : known(content.replace(/^"|"$/g, ''))]);
    } else {
      const { body, parameters } = readBody(value);
      request.body = body;
      request.parameters.push(...parameters);
    }
  }
  const method = request.method ?? (request.body || !request.isWhole ? 'POST' : 'GET');
  return { ...request, method, parameters: [...readQuery(request.url), ...request.parameters] };
}

export const curl: RequestForm = { name: 'curl command', read };
