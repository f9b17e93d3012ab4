import { asText, type Json } from '../../basics/json';
import { lifeOf } from '../times/evidence';
import { eachToken } from './each-token';

type Text = [place: string, text: Json | undefined];

const isCookie = ([place]: Text) => /^(?:cookie |header cookie$)/i.test(place);
const isBearer = ([place, text]: Text) =>
  /^header authorization$/i.test(place) && /^\s*(?:bearer|dpop)\b/i.test(asText(text) ?? '');

function tokensIn(texts: Text[]): string[] {
  const tokens: string[] = [];
  for (const [, text] of texts) eachToken(asText(text) ?? '', (token) => void tokens.push(token));
  return tokens;
}

/** The tokens of a request that its reply is not about. A browser sends its cookies whether or not they are needed. */
export function bystandersOf(sent: Text[], errorReply: Text[], time: number): Set<string> {
  const inCookies = tokensIn(sent.filter(isCookie));
  if (inCookies.length === 0) return new Set();
  const chosen = tokensIn(sent.filter((text) => !isCookie(text)));
  const all = [...chosen, ...inCookies];
  const saysExpired = errorReply.some(([, text]) => /expired/i.test(asText(text) ?? ''));
  const expired = saysExpired ? all.filter((token) => (lifeOf(token).expires ?? Infinity) <= time) : [];
  const meant = expired.length > 0 ? expired : chosen.length > 0 || sent.some(isBearer) ? chosen : all;
  return new Set(all.filter((token) => !meant.includes(token)));
}

const followsBearer = (text: string, at: number) => /bearer $/i.test(text.slice(Math.max(0, at - 7), at));
const followsCookie = (text: string, at: number) =>
  /(?<!set-)cookie[\\"']*\s?[:=][\s\\"'[]*(?:[^\s;"']+; ?)*[\w.-]+=$/i.test(text.slice(Math.max(0, at - 500), at));

/** Of two neighbours on a log's line, the one in a cookie, if the other is the same record's bearer token. */
export function bystanderOnLine<Hit extends { at: number; end: number; token: string }>(text: string, a: Hit, b: Hit) {
  const other = followsBearer(text, a.at) ? b : followsBearer(text, b.at) ? a : undefined;
  if (!other || a.token === b.token || text.slice(a.end, b.at).includes('}')) return undefined;
  return followsCookie(text, other.at) ? other : undefined;
}
