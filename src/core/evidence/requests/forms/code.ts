import { readBody, readNamedValues, readQuery, withoutComments } from '../parameters';
import { known, valueOf, type Field, type Request, type RequestForm } from '../request';

const CALL = /\b(?:fetch|axios(?:\.\w+)?|(?:requests|httpx)\.\w+)\(|\bInvoke-(?:WebRequest|RestMethod)\b/i;
const BODY = /(?:\b(?:body|data)["']?\s?[:=]|-Body)\s{0,4}(["'`])((?:\\.|`"|(?!\1)[^\\])*)\1(\s*\+)?/i;
/** `{ code, client_id }` names two parameters. */
const SHORTHAND = /(?<=[{,]\s{0,20})([a-z_]{4,30})(?=\s{0,20}[,}])/g;

/** Only what is handed to the call counts: the same code often prints the reply as JSON. */
function bodyKind(before: string, fromCall: string): Request['body'] {
  const [call = ''] = fromCall.split(/;|\)\s*\.then\b|\n(?=[\w$][\w$. ]{0,60}[(=|])|\| ?ConvertTo-Json(?![^\n]*\))/, 1);
  const names = new Set(call.match(/\w+/g));
  const assigned = [...before.matchAll(/(?<!\w)(\w{1,60}) ?= ?(?=((?:@\{[^}]{0,5000}\})?.{0,80}))/g)];
  const code = [call, ...assigned.map(([, name = '', value]) => (names.has(name) ? value : ''))].join('\n');
  if (/JSON\.stringify\(|\bjson\s?=\s?\{|ConvertTo-Json/.test(code)) return 'JSON';
  return /\bFormData\(/.test(code) ? 'multipart' : undefined;
}

/** A call of fetch, axios or Python's requests, or PowerShell's Invoke-WebRequest, as written or as a browser copies it. */
function read(pasted: string): Request | undefined {
  const text = withoutComments(pasted);
  const call = CALL.exec(text);
  if (!call) return undefined;
  const fromCall = text.slice(call.index);
  const url = known(/["'`](https?:\/\/[^\s"'`]+)/.exec(fromCall.slice(0, 300))?.[1] ?? '$');
  const named = [...readNamedValues(text), ...[...text.matchAll(SHORTHAND)].map(([name]): Field => [name, undefined])];
  const contentType = valueOf(named, 'Content-Type') ?? /-ContentType ["']([^"']+)/i.exec(text)?.[1];
  const [, , literal, joined] = BODY.exec(fromCall) ?? [];
  const { body, parameters } =
    literal === undefined
      ? { body: bodyKind(text.slice(0, call.index), fromCall), parameters: named }
      : readBody(literal.replace(/[\\`](["'])/g, '$1'));
  const authorization = valueOf(named, 'Authorization');
  return {
    method: (
      valueOf(named, 'method') ?? /^\w+\.(get|post)\(|-Method ["']?(\w+)/i.exec(fromCall)?.slice(1).join('')
    )?.toUpperCase(),
    url,
    headers: [
      ['Content-Type', contentType],
      ['Authorization', authorization],
    ],
    body,
    parameters: [...readQuery(url), ...parameters],
    isWhole: !joined && !/\.\.\.\w|\*\*\w/.test(text),
    isCode: literal === undefined,
  };
}

export const code: RequestForm = { name: 'request in code', read };
