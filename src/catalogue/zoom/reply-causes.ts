import { isObject, type Json } from '@/core/basics/json';
import { parseJson } from '@/core/basics/parse-json';
import { likely, possible, type Cause } from '@/core/diagnosis/cause';
import { NO_REJECTION, type Facts } from '@/core/diagnosis/facts';
import { defineMessages } from '@/core/vocabulary/define-messages';
import type { Finding } from '@/core/vocabulary/finding';
import { quotePlain } from '@/core/vocabulary/phrase';

const SHAPE = {
  code: 'reply-shape',
  remedy:
    'Answer {"loginUserIdJwt": …} if the endpoint is set in the admin portal, or {"token": …} if it is set with data-auth-endpoint.',
} as const;

const messages = defineMessages('zoom-reply', {
  elsewhere: {
    ...SHAPE,
    message:
      'The reply has the token under {{place}}. Zoom’s web SDK reads only loginUserIdJwt or token, at the top level.',
  },
  withText: {
    ...SHAPE,
    message: 'The reply’s {{place}} has other text beside the token. Zoom’s web SDK needs the token alone.',
  },
  bare: { ...SHAPE, message: 'The reply is the token alone. Zoom’s web SDK reads JSON with loginUserIdJwt or token.' },
});

const NAMES_READ = ['loginUserIdJwt', 'token'];
const OF_A_LOG_LINE = /^@?(?:level|severity|logger)$/i;
/** A reply may have one of these too, but seldom two. */
const OFTEN_IN_A_LOG_LINE = /^@?(?:msg|message|time|timestamp|ts)$/i;
const IN_A_HEADER = /(?:^|\.)(?:headers\b|authorization$)/i;
/** An indent or a label before the JSON, and the mark that zsh prints after it. */
const AROUND_JSON = /^\s*(?:(?:response|reply)(?: body)?:\s*)?(?=[{[])|(?<=[}\]])%$/gi;
const REPLY_HEAD = /^[< \t]*HTTP\/[\d.]+ 2\d\d\b[^]*?\n[< \r]*\n/m;

function placesOf(token: string, value: Json, place = ''): { place: string; isAlone: boolean }[] {
  if (typeof value === 'string') return value.includes(token) ? [{ place, isAlone: value === token }] : [];
  if (Array.isArray(value)) return value.flatMap((item, index) => placesOf(token, item, `${place}[${index}]`));
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([name, item]) => placesOf(token, item, place ? `${place}.${name}` : name));
}

/** The JSON that starts on a line of its own before the token. An error message may follow it. */
function jsonAround(token: string, text: string): Json | undefined {
  const at = text.indexOf(token);
  const start = [...text.slice(0, at).matchAll(/^[{[]/gm)].at(-1)?.index;
  const end = /^[^\n]*[}\]](?=\s*$)|^[}\]]/m.exec(text.slice(at));
  if (at < 0 || start === undefined || !end) return undefined;
  const parsed = [text.slice(start), text.slice(start, at + end.index + end[0].length)].map((json) =>
    parseJson(json, 'json5'),
  );
  return parsed.find((each) => each.ok)?.value;
}

function isLogLine(value: Json | undefined): boolean {
  const names = isObject(value) ? Object.keys(value) : [];
  return (
    names.some((name) => OF_A_LOG_LINE.test(name)) || names.filter((name) => OFTEN_IN_A_LOG_LINE.test(name)).length > 1
  );
}

/** An HTTP client's response object has the reply under `data`. */
const unwrap = (value: Json | undefined) => (isObject(value) && 'headers' in value ? value.data : value);

/** A one-line curl command that leaves no quote open is followed by its output. */
function isAfterPlainCurl(token: string, paste: string): boolean {
  const [command = ''] = paste.trimStart().split('\n', 1);
  return /^(?:[$%] )?curl (?:[^'"\\]|'[^']*'|"[^"]*")*$/.test(command) && !command.includes(token);
}

function checkReply({ token: { text: token }, paste, request }: Facts): Finding | undefined {
  const head = REPLY_HEAD.exec(paste);
  const body = head ? paste.slice(head.index + head[0].length) : paste;
  if (head && [token, `"${token}"`].includes(body.trim())) return messages.bare();
  const json = jsonAround(token, body.trimEnd().replace(AROUND_JSON, ''));
  const reply = unwrap(json);
  // With no status line to show it, JSON may as well be a request's body or a line of a log.
  const isOther = isLogLine(json) || (request && !isAfterPlainCurl(token, paste));
  const places =
    reply === undefined || (!head && isOther)
      ? []
      : placesOf(token, reply).filter(({ place }) => !IN_A_HEADER.test(place));
  const read = places.filter(({ place }) => NAMES_READ.includes(place));
  const [first] = [...read, ...places];
  if (!first || read.some(({ isAlone }) => isAlone)) return undefined;
  return (read.length > 0 ? messages.withText : messages.elsewhere)({ place: quotePlain(first.place) });
}

export const zoomConsumerReplyShape: Cause = {
  id: 'zoom-consumer-reply-shape',
  ...SHAPE,
  types: ['zoom-consumer'],
  frequency: 'common',
  summary: 'Your endpoint’s reply does not have the token where Zoom’s web SDK reads it.',
  explains: ['any', 'no-token'],
  needsNoError: true,
  test(facts) {
    const found = facts.hasToken ? checkReply(facts) : undefined;
    return found && (facts.rejection === NO_REJECTION ? possible(found) : likely(found));
  },
};
