import { readBody, readHeader, readQuery } from '../parameters';
import { valueOf, type Request, type RequestForm } from '../request';

const REQUEST_LINE = /^[> \t]{0,8}(GET|POST|PUT|PATCH|DELETE|HEAD) +((?:https?:\/)?\/\S*)(?: HTTP\/[\d.]+)? *$/m;
/** A form runs on while its lines hold a pair or end in &, as the RFCs print one. */
const BODY = /^\s*(?:\{[^]*?\}(?= *(?:\n\S|\n\n|\n?$))|(?:[ \t]*&?[\w%.-]+=.*\n?)+)/;

function read(pasted: string): Request | undefined {
  const text = pasted.replaceAll('\r', '');
  const start = REQUEST_LINE.exec(text);
  if (!start) return undefined;
  const [line, method, target = ''] = start;
  const rest = text.slice(start.index + line.length + 1).replace(/^> ?/gm, '');
  const [head = ''] = /^(?:[ \t]*[\w-]+:.*\n?)*/.exec(rest) ?? [];
  const headers = head.split('\n').flatMap(readHeader);
  const { body, parameters } = readBody(BODY.exec(rest.slice(head.length))?.[0] ?? '');
  const host = valueOf(headers, 'Host');
  const url = host && target.startsWith('/') ? `https://${host}${target}` : target;
  return { method, url, headers, body, parameters: [...readQuery(target), ...parameters], isWhole: true };
}

export const rawHttp: RequestForm = { name: 'HTTP request', read };
