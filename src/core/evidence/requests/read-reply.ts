export interface Reply {
  status: number;
  /** From its Date header, unless a cache gave it: that is then the time of an earlier request. */
  time?: number;
  /** The server accepted the request. */
  isSuccess: boolean;
  start: number;
  end: number;
}

const STATUS_LINE = /^[< \t]{0,8}HTTP\/[\d.]+ (\d{3})\b/gm;
export const NEXT_REQUEST = /^[>$ \t]{0,8}(?:(?:GET|POST|PUT|PATCH|DELETE|HEAD) +(?:https?:)?\/|curl\s)/m;
const BLANK_LINE = /\n[< \r]{0,3}\n/;
/** GraphQL and some APIs report an error with a 200. */
const ERROR_BODY = /^\s*\{[^{[]{0,200}"(?:errors?"\s?:\s?(?:\[\s*)?(?:\{|"[^"])|(?:ok|success)"\s?:\s?false)/;
const ERROR_AFTER_DATA = /^\s*\{\s*"data"[^]*[}l]\s*,\s*"errors"\s?:\s?\[\s*\{/;
/** An error number or status of the body's own. 0 and 2xx stand for success. */
const ERROR_CODE =
  /^\s*\{[^{[]{0,200}"(?:(?:err(?:or)?_?|status_?)?code"\s?:\s?"?(?!2\d\d\b)-?[1-9]\d{2,5}\b|status"\s?:\s?(?:false|40[13]\b|"(?:error|fail)))/i;
const HAS_MESSAGE = /(?:message|msg|reason)"\s?:/i;

export const isErrorBody = (body: string): boolean =>
  ERROR_BODY.test(body) || ERROR_AFTER_DATA.test(body) || (ERROR_CODE.test(body) && HAS_MESSAGE.test(body));

const AGED = /^[< \t]*age: *[1-9]/im;
const CACHE_HIT = /^[< \t]*[\w-]*cache[\w-]*:.*(?:hit|stale)\b|\(from \w+ cache\)/im;

function readOne(text: string, status: number, start: number): Reply {
  const [head = '', body = ''] = text.split(BLANK_LINE, 2);
  const date = Date.parse(/^[< \t]*date: *(\w{3}, .*GMT)/im.exec(head)?.[1] ?? '');
  // A page or a script has blank lines of its own. After any other body, the paste goes on with something else.
  const isDocument = /^[< \t]*content-type:.*(?:html|script|css|xml)/im.test(head);
  const hasBody = status >= 400 || /^\s*[{[]/.test(body) || /^[< \t]*content-type:/im.test(head);
  const length = isDocument ? text.length : hasBody ? text.indexOf(body, head.length) + body.length : head.length;
  return {
    status,
    time: Number.isNaN(date) || AGED.test(head) || CACHE_HIT.test(head) ? undefined : date / 1000,
    isSuccess: ((status >= 200 && status < 300) || status === 304) && !isErrorBody(body),
    start,
    end: start + length,
  };
}

export function readReplies(text: string): Reply[] {
  const lines = [...text.matchAll(STATUS_LINE)];
  return lines.map(({ 1: status, index }, nth) => {
    const [own = ''] = text.slice(index, lines[nth + 1]?.index).split(NEXT_REQUEST, 1);
    return readOne(own, Number(status), index);
  });
}

/** The reply to the request that stands at `at`. The last counts, as a proxy's or a 100 may come first. */
export function replyTo(at: number, replies: Reply[], text: string): Reply | undefined {
  const first = replies.find(({ start }) => start > at);
  if (!first || text.slice(at, first.start).search(NEXT_REQUEST) > 0) return undefined;
  const next = text.slice(first.start).search(NEXT_REQUEST);
  return replies.findLast(({ start }) => next < 0 || start < first.start + next);
}
