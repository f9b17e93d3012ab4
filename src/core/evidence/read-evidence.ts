import { asNumber, leaves } from '../basics/json';
import { excerpt, positionOf } from '../paste/excerpt';
import { stampOfLine } from '../stamps/stamp-of-line';
import type { TokenType } from '../token-types/token-type';
import type { FoundToken } from '../token/find-tokens';
import type { Token } from '../token/token';
import { unwrap } from '../token/wrappings';
import { toSeconds } from '../vocabulary/time-units';
import { readRejections, type Rejection } from './errors/read-rejections';
import { timesOf } from './errors/rejection-times';
import type { Verifier } from './errors/verifier';
import { withoutNoise } from './noise/without-noise';
import { expectedInCode, settingsIn } from './read-settings';
import { readReplies, replyTo, type Reply } from './requests/read-reply';
import { readRequest } from './requests/read-request';
import { findSdkCalls, type SdkCall } from './requests/sdk-call';
import { secretsIn } from './requests/secrets-in';

export interface PastedTime {
  seconds: number;
  /** Completes "That is …". */
  source: string;
  isVerifiers?: boolean;
}

/** A paste, and the token in it that is being checked. */
export interface Paste {
  text: string;
  /** The request that carried the token, and its reply, as raw HTTP. It stands in for the text around the token. */
  exchange?: string;
  ignores?: ('request' | 'refusal')[];
  now: number;
  tokens: FoundToken[];
  pasted: Token;
  /** The pasted token, or for a JWE that was decrypted, the one inside. */
  token: Token;
  type: TokenType;
}

/** What the paste holds beside the token. */
export interface Evidence {
  /** With escapes and percent-encoding undone. */
  text: string;
  /** What stands just before the token. */
  before: string;
  request?: ReturnType<typeof readRequest>;
  calls: SdkCall[];
  /** The server took the request that carried the token. */
  isAccepted: boolean;
  rejections: Rejection[];
  /** Those that stand beside another token than this one. */
  farRejections: Rejection[];
  /** From the verifier's code, where that was pasted. */
  expected: { iss?: string; aud?: string };
  /** From any other settings or code. */
  settings: { iss?: string[]; aud?: string[] };
  time?: PastedTime;
  secrets: string[];
}

/** In a query, + is a space, unless it starts a time's offset. People's mail programs curl quotes. */
const readable = (text: string) =>
  unwrap(text)
    .text.replace(/\+(?<=[=][^\s&=]{0,500}[\w.,:'")]\+)(?=[\w'"(])(?!\d\d:?\d\d\b)/gi, ' ')
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'");

/** A decoded payload is often pasted beside its token, and words inside a claim are no refusal. */
function withoutClaims(text: string, { payload }: Token, type: TokenType, verifiers: readonly Verifier[]): string {
  const quoted = leaves(payload.object).flatMap((leaf) =>
    typeof leaf === 'string' && text.includes(`"${leaf}"`) ? `"${leaf}"` : [],
  );
  return quoted
    .slice(0, 50)
    .filter((value) => readRejections(value, verifiers, type).length > 0)
    .reduce((rest, value) => rest.replaceAll(value, ' '.repeat(value.length)), text);
}

const withoutReplies = (text: string, replies: Reply[]) =>
  replies.reduce(
    (rest, { start, end }) => rest.slice(0, start) + rest.slice(start, end).replace(/./g, ' ') + rest.slice(end),
    text,
  );

/** A signer's clock may be out by a time zone. A time that is further before iat belongs to something else. */
const WIDEST_SKEW = 86_400;
const USUAL_SKEW = 60;

const issuedAt = ({ payload: { object } }: Token) => toSeconds(asNumber(object.iat ?? object.nbf) ?? NaN);

/** A log's stamp often names no zone. Nobody logs a token before it is made, or after now, which rules some zones out. */
function timeOfLog(text: string, at: number, token: Token, now: number): PastedTime | undefined {
  const [issued, expires] = [issuedAt(token), toSeconds(asNumber(token.payload.object.exp) ?? NaN)];
  const lineEnd = text.indexOf('\n', at);
  const lines = text
    .slice(Math.max(0, at - 20_000), lineEnd < 0 ? undefined : lineEnd)
    .replace(token.text, '')
    .split('\n');
  // A record may run over several lines, but a mail's Date is no time of use.
  for (const line of lines.slice(-20).toReversed()) {
    if (line.trim() === '' && line !== lines.at(-1)) return undefined;
    if (/^[>\s]*(?:Date|Sent|Datum|Gesendet|On)\b/i.test(line)) continue;
    const readings = (['utc', 'local'] as const).map((zone) => ({
      zone,
      ...stampOfLine(line, { zone, near: issued || now }),
    }));
    if (!readings[0]?.isOwn) continue;
    const possible = readings.filter(({ seconds = 0, isZoneAssumed }) =>
      // Only an exact time on the token's own line can show that a clock is wrong.
      !isZoneAssumed && line === lines.at(-1)
        ? !(seconds < issued - WIDEST_SKEW)
        : !(seconds < issued - USUAL_SKEW || seconds > now + USUAL_SKEW),
    );
    const reading = possible.find(({ seconds = 0 }) => seconds < expires) ?? possible[0];
    if (reading?.seconds === undefined) return undefined;
    const zone = reading.isZoneAssumed ? `, read as ${reading.zone === 'utc' ? 'UTC' : 'your local time'}` : '';
    const seconds = reading.isToTheMinute ? reading.seconds + 59 : reading.seconds;
    return { seconds, source: `the log line’s time${zone}` };
  }
  return undefined;
}

export function readEvidence(
  given: Paste,
  { verifiers, sdkCalls }: { verifiers: readonly Verifier[]; sdkCalls: readonly SdkCall[] },
): Evidence {
  const { exchange, ignores = [], now, tokens, pasted, token, type } = given;
  const hasToken = pasted.text !== '';
  const raw = excerpt(exchange ?? given.text, pasted.text);
  const text = readable(raw);
  const at = hasToken ? positionOf(text, pasted.text) : -1;
  const replies = readReplies(text);
  const answer = hasToken ? replyTo(Math.max(at, text.lastIndexOf(pasted.text)), replies, text) : undefined;
  const reply = answer ?? replies.at(-1);
  const request = hasToken ? readRequest(raw) : undefined;
  const readsRequest = hasToken && !ignores.includes('request');

  const isAccepted = (exchange === undefined ? answer : reply)?.isSuccess ?? false;
  // The body of a reply that succeeded is data, whatever words it has. Once the token is taken, no other reply is about it.
  const unread = replies.filter(({ isSuccess }) => isSuccess || isAccepted);
  const isRecordedSuccess = exchange !== undefined && (reply?.status ?? 0) < 400;
  const said = withoutReplies(text, unread);
  const aboutToken = () => withoutNoise(said, pasted.text, token.payload.object, isAccepted);
  const rejections =
    isRecordedSuccess || ignores.includes('refusal')
      ? []
      : readRejections(
          withoutClaims(hasToken ? aboutToken() : said, token, type, verifiers),
          verifiers,
          hasToken ? type : undefined,
        );
  const others = tokens.flatMap(({ text: other }) =>
    other === pasted.text || !text.includes(other) ? [] : text.indexOf(other),
  );
  const lineOf = (position: number) => text.lastIndexOf('\n', position);
  // A message belongs to the token on its line, or else to the last one before it. One request's tokens share theirs.
  const isFar = ({ start }: Rejection) =>
    !request &&
    lineOf(start) !== lineOf(at) &&
    others.some((other) => (start < at ? other < at : other > at && lineOf(other) <= lineOf(start)));
  const farRejections = rejections.filter(isFar);

  const clock = rejections
    .filter((rejection) => !isFar(rejection))
    .map((rejection) => timesOf(rejection, token.payload.object).now)
    .find(Boolean);
  // A reply from before the token was made is another request's, unless it rejects the token by a slow clock.
  const isStale =
    (reply?.time ?? 0) < issuedAt(token) - (reply?.isSuccess ? USUAL_SKEW : answer ? Infinity : WIDEST_SKEW);
  const replyTime = ignores.includes('refusal') || isStale ? undefined : reply?.time;
  const verifiersTime = clock ?? replyTime;
  const time = verifiersTime
    ? {
        seconds: verifiersTime,
        source: clock ? 'the verifier’s clock in its message' : 'the reply’s Date',
        isVerifiers: true,
      }
    : at >= 0 && exchange === undefined && !request
      ? timeOfLog(text, at, token, now)
      : undefined;
  return {
    text,
    before: readsRequest && at > 0 ? text.slice(Math.max(0, at - 400), at) : '',
    request: readsRequest ? request : undefined,
    calls: readsRequest ? findSdkCalls(text, type.id, sdkCalls) : [],
    isAccepted,
    rejections,
    farRejections,
    expected: ignores.includes('refusal') ? {} : expectedInCode(text),
    settings: ignores.includes('refusal') || exchange !== undefined ? {} : settingsIn(text, token.payload.object),
    time,
    secrets: secretsIn(raw === text ? raw : `${raw}\n${text}`, request),
  };
}

/** For a token that stands alone. */
export const NO_EVIDENCE: Evidence = {
  text: '',
  before: '',
  calls: [],
  isAccepted: false,
  rejections: [],
  farRejections: [],
  expected: {},
  settings: {},
  secrets: [],
};
