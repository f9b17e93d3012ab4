import { stampOfLine } from '../../stamps/stamp-of-line';
import { writerOf } from './other-services';
import { anyOf, blank, isProse } from '../patterns';

const REQUEST = /\b(?:GET|POST|PUT|PATCH|DELETE) +"?(?:https?:\/\/[^\s/]+)?(\/[^\s?"]*)/;
const SUCCESS = anyOf(
  [
    /\b(?:GET|POST|PUT|PATCH|DELETE) \S+(?: HTTP\/[\d.]+)?"?[ :=>→-]{1,5}20[0-4]\b/,
    /\bstatus(?:_?code)?"?[:= ] ?"?20[0-4]\b/,
    /(?<!HTTP\/[\d.]{1,3} )\b20[014] (?:OK|Created|No Content)\b|\| 20[0-4] \|/,
    /\b(?:token|jwt) (?:was )?(?:accepted|verified|validated)\b/,
  ],
  'i',
);
const FAILURE = /\b40[013]\b(?![.:-]\d)|error|invalid|expired|fail|\bnot\b/i;
/** These succeed with no token, or hand one out. */
const NEEDS_NO_TOKEN = anyOf(
  [
    /\/(?:health|ready|live|ping|metrics|favicon|static|assets|public)/,
    /\/(?:\.well-known|jwks|certs|keys|token|oauth|auth\b|log-?in|sign-?in|refresh)/,
    /\.(?:js|css|png|svg|html)\b|\b(?:OPTIONS|preflight|jwks)\b|GET \/ /,
  ],
  'i',
);
const RETRY = /(?<!\b(?:no|not|never|\w+n't) )\bretr(?:y|ied|ying)\b(?!"?[:=] ?(?:false|0))/i;
const RENEWAL = /\b(?:new|fresh|refresh|renew|issued|obtained|signed)/i;
const USER = /\b(?:user|uid|sub|session)(?:_?id)?"?[:=] ?"?([\w@.-]+)/i;
/** The program that checks the token. Its error is not undone by a 200 from the one in front of it. */
const BACK_END = /api|back-?end|server|auth|gateway/i;
const ANY_TOKEN = /(?<![\w-])eyJ[\w-]{8,}\.[\w.-]*/g;

const bare = (line: string) => line.replace(ANY_TOKEN, '');
const isSuccess = (line: string) => SUCCESS.test(line) && !FAILURE.test(bare(line)) && !NEEDS_NO_TOKEN.test(line);
const pathOf = (line: string) => REQUEST.exec(line)?.[1];

export interface Use {
  token: string;
  issuedAt?: number;
  /** A pasted reply shows that the server accepted it. */
  isAccepted: boolean;
}

/** Finds the last line that shows the token being accepted. Errors before the line `until` no longer apply. */
function findAcceptance(lines: string[], own: number, token: string) {
  const rest = lines.slice(own);
  const next = rest.findIndex((line) => bare(line) !== line && !line.includes(token));
  const since = next < 0 ? rest : rest.slice(0, next);
  const last = since.findLastIndex(isSuccess);
  const success = since[last];
  if (success === undefined) return undefined;
  // Another request's 200 says nothing about an error that followed the token.
  const isSameRequest = (line: string) =>
    pathOf(line) && pathOf(line) === pathOf(success) && USER.exec(line)?.[1] === USER.exec(success)?.[1];
  const failed = since.slice(0, last).findLastIndex((line) => FAILURE.test(bare(line)));
  const afterFailure = since.slice(Math.max(0, failed), last + 1);
  if (afterFailure.some((line) => RETRY.test(line)) || (failed >= 0 && isSameRequest(since[failed] ?? '')))
    return { success, until: own + last };
  if (since.slice(0, last).some((line) => FAILURE.test(bare(line)) && writerOf(line) === writerOf(success)))
    return undefined;
  // A token that is logged just after an error may be the one that was rejected.
  const isNew =
    success.includes(token) || lines.slice(Math.max(0, own - 2), own + 1).some((line) => RENEWAL.test(bare(line)));
  return { success, until: isNew ? own : 0 };
}

/** Where the lines end that were logged before the token was made. The token's own line shows that the clocks agree. */
function endOfOlderLines(lines: string[], own: number, issuedAt = 0): number {
  const timeOf = (line = '') => {
    const timestamp = stampOfLine(bare(line), { near: issuedAt });
    return timestamp?.isOwn && !timestamp.isToTheMinute ? timestamp.seconds : NaN;
  };
  if (!issuedAt || !(timeOf(lines[own]) >= issuedAt)) return 0;
  return lines.slice(0, own).findLastIndex((line) => timeOf(line) < issuedAt) + 1;
}

/** Blanks errors from before the token was made or accepted, and those of other programs than the one that accepted it. */
export function withoutEarlierErrors(lines: string[], { token, issuedAt, isAccepted }: Use): string[] {
  const own = lines.findLastIndex((line) => line.includes(token));
  if (own < 0) return lines;
  const accepted = findAcceptance(lines, own, token);
  const first = lines.findIndex((line) => line.includes(token));
  const until = accepted?.until ?? (isAccepted ? own : endOfOlderLines(lines, first, issuedAt));
  const writer = accepted && writerOf(accepted.success);
  const isOfOtherWriter = (line: string) =>
    writer && !line.includes(token) && (writerOf(line) ?? writer) !== writer && !BACK_END.test(writerOf(line) ?? '');
  return lines.map((line, index) => ((index < until || isOfOtherWriter(line)) && !isProse(line) ? blank(line) : line));
}
