import { stringify } from '../basics/json';
import { aroundTokens, cleanName, cleanWords } from './clean-text';
import { isToken, splitAtTokens } from './clean-token';
import { cleanHost, cleanJson, cleanMessage, cleanUrl, cleanValue, readJson, removeValue } from './clean-value';
import type { Place } from './clean-value';
import * as names from './names';
import { percentDecoded, underBase64 } from './removals';

export const BOUNDARY = 'boundary';

export function cleanMediaType(value: string, { cleaning }: Place): string {
  const [type = ''] = /^[\w.+-]{1,30}\/[\w.+-]{1,80}(?=\s*(?:;|$))|^x-unknown$/.exec(value) ?? [];
  const [charset = ''] = /; ?charset=(?:utf|iso|us|windows)-[\w-]{1,8}(?![\w-])/i.exec(value) ?? [];
  return cleanWords(type, cleaning) + charset + (/^multipart/i.test(type) ? `; boundary=${BOUNDARY}` : '');
}

/** Misspelt and doubled schemes too, since they are causes. */
const SCHEME =
  /^\s*(?:(?:bearer|basic|digest|dpop|negotiate|ntlm|token|jwt|api-?key|oauth|bear|barer|baerer|beare|bearar|berear)(?::?\s+|:|$|(?=eyJ))){0,2}/i;

function cleanAuthorization(value: string, place: Place): string {
  const { cleaning } = place;
  const [scheme = ''] = SCHEME.exec(value) ?? [];
  const credential = value.slice(scheme.length);
  const [user, password] = (/basic/i.test(scheme) && underBase64(credential)?.split(/:(.*)/s, 2)) || [];
  if (user && cleaning.removals.isLearning) cleaning.removals.remove(user, 'secret', !password);
  if (password && cleaning.removals.isLearning) cleaning.removals.remove(password, 'secret', true);
  const json = readJson(credential);
  if (json) return scheme + stringify(cleanJson(json, place));
  if (splitAtTokens(credential).length === 1) return scheme + cleanValue('', credential, place, true);
  const other = (piece: string) => (/^(?:b'|\W{1,3})$/.test(piece) ? piece : ` ${removeValue(piece.trim(), place)} `);
  return scheme + aroundTokens(credential, cleaning, other).trim();
}

export function cleanCookieValue(name: string, value: string, place: Place): string {
  const inCookie: Place = { ...place, kind: 'cookie', isError: false };
  const bare = value.replace(/^"(.*)"$/, '$1');
  const decoded = percentDecoded(bare);
  if (names.isTellTale(bare)) return value;
  if (isToken(decoded.replace(/^Bearer /, ''))) return cleanValue('', decoded, inCookie).replace(' ', '%20');
  // A signed cookie is a session's id and a signature, and the id may show up alone.
  const id = /^s:([^.]+)\./.exec(decoded)?.[1];
  if (id && place.cleaning.removals.isLearning) place.cleaning.removals.remove(id, 'cookie', true);
  return removeValue(bare, inCookie, names.isCredentialName(name) && bare.length >= 6).replaceAll(' ', '|');
}

function cleanCookie(pair: string, place: Place): string {
  const [, name, value = ''] = /^\s*([^=]*)=(?!=$)([^]*)$/.exec(pair) ?? [];
  return name === undefined
    ? cleanCookieValue('', pair.trim(), place)
    : `${cleanName(name, place.cleaning)}=${cleanCookieValue(name, value.trim(), place)}`;
}

const ATTRIBUTE =
  /^(?:secure|httponly|partitioned|samesite=(?:lax|strict|none)|max-age=-?\d+|expires=\w+, [\w -]{9,11} [\d:]{8} GMT)$/i;

function cleanSetCookie(line: string, place: Place): string {
  const [pair = '', ...attributes] = line.split(';').map((each) => each.trim());
  const kept = attributes.flatMap((attribute) => {
    const [, name = '', value = ''] = /^(path|domain)=(.*)$/i.exec(attribute) ?? [];
    if (name) return `${name}=${(/path/i.test(name) ? cleanUrl : cleanHost)(value, place)}`;
    return ATTRIBUTE.test(attribute) ? attribute : [];
  });
  return [cleanCookie(pair, place), ...kept].join('; ');
}

export function cleanHeader(name: string, value: string, place: Place): string {
  const each = (separator: string, joiner: string, clean: (piece: string, place: Place) => string) =>
    value
      .split(separator)
      .map((piece) => clean(piece, place))
      .join(joiner);
  if (value === '') return value;
  if (/^cookie$/i.test(name)) return each(';', '; ', cleanCookie);
  if (/^set-cookie$/i.test(name)) return each('\n', '\n', cleanSetCookie);
  if (/^content-type$/i.test(name)) return cleanMediaType(value, place);
  if (names.isAuthorizationHeader(name)) return cleanAuthorization(value, place);
  if (names.isHostHeader(name)) return cleanHost(value, place);
  if (names.isUrlHeader(name)) return cleanUrl(value, place);
  if (names.isPlainHeader(name) || names.isMessageHeader(name)) return cleanMessage(value, place);
  const isSecret = names.isCredentialName(name.replace(/^x-/i, '')) && !/^sec-websocket-key$/i.test(name);
  if (/^[[{]/.test(value)) return removeValue(value, { ...place, kind: 'header' }, isSecret);
  return cleanValue('', value, { ...place, isError: false, kind: isSecret ? 'secret' : 'header' }, isSecret);
}
