import { formatDuration } from '../basics/time';
import type { TokenType } from '../token-types/token-type';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding, FindingDetails } from '../vocabulary/finding';
import { phrase } from '../vocabulary/phrase';
import { withNotes } from '../vocabulary/with-notes';

const AT_MOST = 'Set exp to at most iat + {{max}}.';

const messages = defineMessages('lifetime', {
  tooShort: {
    code: 'lifetime-too-short',
    message: '{{actual}} {{vendor}} requires at least {{limit}}.',
    remedy: 'Set exp to at least iat + {{min}}, such as iat + {{initial}}.',
  },
  tolerated: {
    code: 'lifetime-long',
    message: '{{actual}} {{vendor}} documents at most {{limit}}, and rejects more than {{tolerated}}.',
    remedy: AT_MOST,
  },
  tooLong: { code: 'lifetime-too-long', message: '{{actual}} {{vendor}} allows at most {{limit}}.', remedy: AT_MOST },
  notAdvised: {
    code: 'lifetime-long',
    message: '{{actual}} {{vendor}} advises at most {{limit}}, but does not enforce it.',
    remedy: 'Shorten it: a leaked token works until it expires.',
  },
});

export const span = (seconds: number) => `${formatDuration(seconds)} (${Math.abs(seconds)} s)`;

export function checkLifetime(lifetime: number, type: TokenType, start = 'iat'): Finding[] {
  const { min, max, advisedMax, initial, remarks, tolerated = 0 } = type.lifetime;
  const isTooShort = min !== undefined && lifetime < min;
  if (!(isTooShort || lifetime > (max ?? advisedMax ?? Infinity))) return [];
  const actual = phrase(lifetime < 0 ? 'exp is {{span}} before {{start}}.' : 'exp is {{span}} after {{start}}.', {
    span: span(lifetime),
    start,
  });
  const limitedTo = (limit: number) => ({ actual, vendor: type.vendor, limit: span(limit) });
  const details = (seconds: number): FindingDetails => ({
    path: 'exp',
    source: type.source,
    fix: { kind: 'set-lifetime', seconds },
  });

  if (isTooShort) {
    const remark = remarks?.[lifetime];
    const found = messages.tooShort({ ...limitedTo(min), min, initial }, details(initial));
    return [withNotes(found, remark !== undefined && phrase(remark))];
  }
  if (max === undefined) return [messages.notAdvised(limitedTo(advisedMax ?? initial), details(advisedMax ?? initial))];
  if (lifetime <= tolerated)
    return [messages.tolerated({ ...limitedTo(max), max, tolerated: span(tolerated) }, details(max))];
  const meant = Math.round(lifetime / 1000);
  const isMilliseconds = meant >= (min ?? 60) && meant <= max && lifetime % 60000 <= 60;
  return [
    withNotes(
      messages.tooLong({ ...limitedTo(max), max }, details(isMilliseconds ? meant : max)),
      isMilliseconds && phrase('It looks like {{meant}} added in milliseconds.', { meant: formatDuration(meant) }),
    ),
  ];
}
