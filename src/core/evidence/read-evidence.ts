import { leaves } from '../basics/json';
import { excerpt, positionOf } from '../paste/excerpt';
import type { TokenType } from '../token-types/token-type';
import type { FoundToken } from '../token/find-tokens';
import type { Token } from '../token/token';
import { unwrap } from '../token/wrappings';
import type { EvidenceCatalogue } from './evidence-catalogue';
import { readRejections, type Rejection } from './errors/read-rejections';
import type { Verifier } from './errors/verifier';
import { withoutNoise } from './noise/without-noise';
import { expectedInCode, settingsIn } from './read-settings';
import { timeOfError, timeOfLog, timeOfReply, type PastedTime } from './read-time';
import { readReplies, replyTo, type Reply } from './requests/read-reply';
import { readRequest } from './requests/read-request';
import { findSdkCalls, type SdkCall } from './requests/sdk-call';
import { secretsIn } from './requests/secrets-in';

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

/** A paste that starts with a preflight or a WebSocket's handshake. Neither is checked as a request. */
const ONLY_NAMED = /^(?<method>OPTIONS(?= https?:)|GET(?= wss?:)) (?<url>\S+)/;

/** What the paste contains besides the token. */
export interface Evidence {
  /** With escapes and percent-encoding undone. */
  text: string;
  /** What stands just before the token. */
  before: string;
  request?: ReturnType<typeof readRequest>;
  /** Where the request went and how it was answered, even if it had no token. */
  sentTo?: { method?: string; url: string; status?: number };
  calls: SdkCall[];
  /** The server accepted the request that carried the token. */
  isAccepted: boolean;
  rejections: Rejection[];
  /** The rejections that stand next to a different token. */
  farRejections: Rejection[];
  /** From the verifier's code, where that was pasted. */
  expected: { iss?: string; aud?: string };
  /** From any other settings or code. */
  settings: { iss?: string[]; aud?: string[] };
  time?: PastedTime;
  secrets: string[];
}

/** In a query, + is a space, unless it starts a time's offset. Email programs make quotes curly. */
const readable = (text: string) =>
  unwrap(text)
    .text.replace(/\+(?<=[=][^\s&=]{0,500}[\w.,:'")]\+)(?=[\w'"(])(?!\d\d:?\d\d\b)/gi, ' ')
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'");

/** A decoded payload is often pasted beside its token, and words inside a claim are not an error message. */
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

export function readEvidence(given: Paste, { verifiers, sdkCalls, otherServices }: EvidenceCatalogue): Evidence {
  const { exchange, ignores = [], now, tokens, pasted, token, type } = given;
  const hasToken = pasted.text !== '';
  const raw = excerpt(exchange ?? given.text, pasted.text);
  const text = readable(raw);
  const at = hasToken ? positionOf(text, pasted.text) : -1;
  const replies = readReplies(text);
  const answer = hasToken ? replyTo(Math.max(at, text.lastIndexOf(pasted.text)), replies, text) : undefined;
  const reply = answer ?? replies.at(-1);
  const request = hasToken ? readRequest(raw) : undefined;
  const readsErrors = !ignores.includes('refusal');
  const readsRequest = hasToken && !ignores.includes('request');

  const isAccepted = (exchange === undefined ? answer : reply)?.isSuccess ?? false;
  // A successful reply's body is only data. Once the token is accepted, no other reply is about it.
  const unread = replies.filter(({ isSuccess }) => isSuccess || isAccepted);
  const isRecordedSuccess = exchange !== undefined && (reply?.status ?? 0) < 400;
  const said = withoutReplies(text, unread);
  const aboutToken = () => withoutNoise(said, pasted.text, token.payload.object, isAccepted, otherServices);
  const rejections =
    isRecordedSuccess || !readsErrors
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

  const nearRejections = rejections.filter((rejection) => !isFar(rejection));
  const isInLog = at >= 0 && exchange === undefined && !request;
  const time =
    timeOfError(nearRejections, token) ??
    (readsErrors ? timeOfReply(reply, answer !== undefined, token) : undefined) ??
    (isInLog ? timeOfLog(text, at, token, now) : undefined);
  const named = (hasToken ? request : readRequest(raw)) ?? ONLY_NAMED.exec(raw)?.groups;
  const { method, url } = (ignores.includes('request') ? undefined : named) ?? {};
  return {
    text,
    sentTo: url ? { method, url, status: reply?.status } : undefined,
    before: readsRequest && at > 0 ? text.slice(Math.max(0, at - 400), at) : '',
    request: readsRequest ? request : undefined,
    calls: readsRequest ? findSdkCalls(text, type.id, sdkCalls) : [],
    isAccepted,
    rejections,
    farRejections,
    expected: readsErrors ? expectedInCode(text, verifiers) : {},
    settings: readsErrors && exchange === undefined ? settingsIn(text, token.payload.object, verifiers) : {},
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
