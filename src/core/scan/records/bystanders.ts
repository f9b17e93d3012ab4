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
