import { asText, isObject, stringify, valueAsText, type Json, type JsonObject } from '../basics/json';
import { parseJson } from '../basics/parse-json';
import { PRIVATE_MEMBERS } from '../keys/key';
import { aroundTokens, cleanName, cleanWords, learnFrom, tokensOf, withoutQuotedValues } from './clean-text';
import { cleanToken, isToken, type Cleaning } from './clean-token';
import { isCredentialName, isErrorName, isErrorPart, isIdentifierName, isPublicName, isTellTale } from './names';
import { isOrdinary } from './plain-words';
import { forUrl, percentDecoded, underBase64, type Kind } from './removals';

/** Where a value stands. */
export interface Place {
  cleaning: Cleaning;
  /** In what the browser sent. */
  isSent?: boolean;
  /** In a reply that reports an error, whose words are the evidence. */
  isError?: boolean;
  /** Inside a list. */
  isListed?: boolean;
  kind?: Kind;
  depth?: number;
}

const DEEPEST = 24;
const LONGEST_MESSAGE = 4096;
const deeper = (place: Place): Place => ({ ...place, depth: (place.depth ?? 0) + 1 });

export function readJson(text: string): Json | undefined {
  if (!/^\s*[[{]/.test(text)) return undefined;
  const parsed = parseJson(text);
  return parsed.ok ? parsed.value : undefined;
}

const URL_IN_TEXT = /\b([a-z][a-z\d+]{1,15}:\/\/[^\s"'<>\\]*[^\s"'<>\\.,;)])/i;

/** An error message: its words stay, and its tokens and addresses are cleaned as anywhere. */
export function cleanMessage(text: string, place: Place): string {
  const { cleaning } = place;
  if (text.length > LONGEST_MESSAGE || text.includes('PRIVATE KEY-----')) return removeValue(text, place);
  const clean = (words: string) => {
    // The labels show what must go elsewhere too, so they are read before their values go.
    if (cleaning.removals.isLearning) cleanWords(words, cleaning);
    return cleanWords(withoutQuotedValues(words, cleaning), cleaning);
  };
  return text
    .split(URL_IN_TEXT)
    .map((piece, index) => (index % 2 === 1 ? cleanUrl(piece, deeper(place)) : aroundTokens(piece, cleaning, clean)))
    .join('');
}

/** A placeholder, followed by any tokens that the value held. */
export function removeValue(text: string, place: Place, isSure = false): string {
  const { cleaning, kind } = place;
  const decoded = percentDecoded(text);
  const inner = underBase64(decoded.replace(/^base64-/, '')) ?? decoded;
  if (cleaning.removals.isLearning && /[\s=:"]/.test(inner)) {
    const json = readJson(inner);
    if (json) cleanJson(json, deeper(place));
    else learnFrom(inner, cleaning, place.isSent);
  }
  const placeholder = cleaning.removals.remove(text, kind ?? (isSure ? 'secret' : 'value'), isSure);
  return [placeholder, ...tokensOf(decoded, cleaning)].join(' ');
}

const BEFORE_A_TOKEN = /^((?:Bearer:? *){0,2}(?:b?["']|[<[{])?)(e[^]*?)(["'>\]}]?\s*)$/i;
/** Elsewhere these names hold anything. */
const PUBLIC_PAIR = /^(?:prompt=(?: ?(?:none|login|consent|select_account|create))+|kind=error)$/;
const ADDRESS = /^(?:https?|wss?):\/\/\S+$/i;
const isAddressName = (name: string) => /(?:ur[il]|next|redirect|return(?:_?to)?|continue)$/i.test(name);

/** Words under a secret's name that are no secret: `"token": "expired"` in an error, a label, `"key": "orders"`. */
function isRemark(name: string, text: string, { isSent, isError }: Place): boolean {
  if (!isOrdinary(text) || /^\d{4,}$/.test(text)) return false;
  if (isError || /^(?:code|key|auth|ticket)$/i.test(name)) return true;
  return !isSent && (text.includes(' ') || name.toLowerCase().includes(text.toLowerCase()));
}

/** The value of a parameter, a member, a cookie or a header. It goes unless its name or its form shows it to be safe. */
export function cleanValue(name: string, text: string, place: Place, isSecret = isCredentialName(name)): string {
  const { cleaning, isError, isSent, depth = 0 } = place;
  const { removals } = cleaning;
  if (isTellTale(text)) return text;
  if (depth > DEEPEST) return removals.remove(text, 'value');
  const [, before = '', token = '', after = ''] = BEFORE_A_TOKEN.exec(text) ?? [];
  if (isToken(token)) return before + cleanToken(token, cleaning) + after;

  const isEvidence = isErrorName(name) || (isError && isErrorPart(name) && (!isSecret || isCredentialName(name)));
  const json = readJson(text);
  if (json && (!isSecret || text.includes('eyJ'))) return stringify(cleanJson(json, deeper(place), name));
  if (isEvidence && (!isSent || isErrorName(name))) return cleanMessage(text, place);
  if (isSecret) return removeValue(text, place, !isRemark(name, text, place));
  // A secret is sometimes stuck to a client's id with a colon, as for Basic.
  if (isIdentifierName(name) && /^(?:[a-z]+:\/\/|urn:[\w:.-]+:)?[\w.@/-]{1,120}$/.test(text)) {
    removals.allow(text);
    return removals.scrub(text);
  }
  if (isPublicName(name) || PUBLIC_PAIR.test(`${name}=${text}`)) return cleanMessage(text, place);
  if (isAddressName(name) && (ADDRESS.test(text) || /^(?:\/|[\w.]+:\/)\S*$/.test(text)))
    return cleanUrl(text, deeper(place));
  if (removals.isLearning && (ADDRESS.test(text) || /^\/\S*\?/.test(text))) return cleanUrl(text, deeper(place));
  return removeValue(text, place);
}

const FAILURE = /invalid|expired|unauthori[sz]ed|unauthenticated|denied|forbidden|fail|error|missing|revoked/i;

/**
 * Some services, and all WebSockets, report an error with no status to show it. A listed item's status, such as an
 * invitation's "expired", is only data.
 */
const reportsError = (object: JsonObject, isListed: boolean) =>
  object.ok === false ||
  object.success === false ||
  Object.entries(object).some(
    ([name, value]) =>
      (isErrorName(name) && Boolean(value) && !(Array.isArray(value) && value.length === 0)) ||
      ((isListed ? /^(?:message|msg)$/i : /^(?:message|msg|type|status|reason)$/i).test(name) &&
        FAILURE.test(asText(value) ?? '')),
  );

/** The members that say what a `value` beside them is. */
const LABELS = ['name', 'key', 'type', 'field', 'param', 'path'];

function isSecretMember(name: string, object: JsonObject, isInSecret: boolean): boolean {
  if (isInSecret && /^(?:value|provided|new|old|current|first|second)$/i.test(name)) return true;
  if ('kty' in object && (name === 'k' || PRIVATE_MEMBERS.includes(name))) return true;
  if (name === 'value') return LABELS.some((label) => isCredentialName(asText(object[label]) ?? ''));
  if (name === 'key' && 'value' in object) return false;
  return isCredentialName(name);
}

/** Keeps the shape, and of the values only those that are safe. */
export function cleanJson(value: Json, place: Place, name = '', isSecret = isCredentialName(name)): Json {
  if (value === null || typeof value === 'boolean') return value;
  if ((place.depth ?? 0) > DEEPEST) return place.cleaning.removals.removeBody();
  if (Array.isArray(value)) {
    // Socket.IO's list is an event's name and its one message.
    const isListed = place.isListed || typeof value[0] !== 'string';
    return value.map((item) => cleanJson(item, { ...deeper(place), isListed }, name, isSecret));
  }
  if (!isObject(value)) {
    const text = valueAsText(value);
    const clean = cleanValue(name, text, place, isSecret);
    return clean === text ? value : clean;
  }
  const inner = {
    ...deeper(place),
    isError: place.isError || (!place.isSent && reportsError(value, place.isListed ?? false)),
  };
  return Object.fromEntries(
    Object.entries(value).map(([member, item]) => [
      cleanName(member, place.cleaning),
      // GraphQL sends data beside its errors.
      cleanJson(
        item,
        member === 'data' && 'errors' in value ? { ...inner, isError: false } : inner,
        member,
        isSecretMember(member, value, isSecret),
      ),
    ]),
  );
}

const formDecoded = (text: string) => percentDecoded(text.replaceAll('+', ' '));
const encoded = (text: string) => new URLSearchParams({ '': forUrl(text) }).toString().slice(1);

/** A query or a form. What does not change keeps its spelling, since a wrong encoding may be the fault. */
export function cleanForm(form: string, place: Place): string {
  const respell = (raw: string, clean: (text: string) => string) => {
    const text = isToken(raw) ? raw : formDecoded(raw);
    const kept = clean(text);
    return kept === text ? raw : encoded(kept);
  };
  // Beside an error, `message` is evidence. In a form, `code` is a credential even there.
  const hasError = /(?:^|&)(?:error=|kind=error)/.test(form);
  const placeOf = (name: string) => ({
    ...place,
    isSent: place.isSent && !hasError,
    isError: hasError && name === 'message',
  });
  return form
    .split('&')
    .map((pair) => {
      const [, name, value = ''] = /^([^=]*)=(?!=*$)([^]*)$/.exec(pair) ?? /^([a-z_]{1,30})=$/.exec(pair) ?? [];
      if (name === undefined) return respell(pair, (text) => cleanValue('', text, placeOf('')));
      const cleanedName = respell(name, (text) => cleanName(text, place.cleaning));
      return `${cleanedName}=${respell(value, (text) => cleanValue(formDecoded(name), text, placeOf(name)))}`;
    })
    .join('&');
}

const AFTER_A_LABEL =
  /(?<=\/(?:reset|verify|confirm|invite|activate|magic|t?otp|mfa|2fa|code|key|secret|password|token|session)[\w-]{0,12}\/)(?!v\d+\b)(?=[^/]*\d)[^/]{4,}/gi;

function cleanPath(path: string, place: Place): string {
  const { cleaning } = place;
  const { removals } = cleaning;
  const decoded = percentDecoded(path);
  const clean = aroundTokens(decoded, cleaning, (piece) => {
    const removeParameter = (_: string, name = '', value = '') => `;${name}=${removals.remove(value, 'value')}`;
    if (removals.isLearning)
      for (const secret of piece.match(AFTER_A_LABEL) ?? []) removals.remove(secret, 'secret', true);
    return cleanWords(piece.replace(/[;?&#]([^=/;&]*)=([^/;&]+)/g, removeParameter), cleaning);
  });
  return clean === decoded ? path : forUrl(clean).replace(/[^\w./:;=@,~+-]+/g, encoded);
}

export function cleanHost(host: string, { cleaning: { removals } }: Place): string {
  if (!/^[\w.:[\]*-]*$/.test(host)) return forUrl(removals.remove(host, 'value'));
  // A body or a header that repeats the host does not make it a secret.
  for (const name of [host, host.replace(/:\d+$/, '')]) removals.allow(name);
  return forUrl(removals.scrub(host));
}

/** A password may hold a `/`, `?` or `#`, so what follows a colon and is no port runs to the `@`. */
const URL_PARTS =
  /^(?:([a-z][a-z\d+.-]{0,60}:)?(\/\/)(?:([^/?#]*|[^/?#:@[]*:(?!\d*[/?#])[^@]*)@)?([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#([^]*))?$/i;

/** Keeps the host and the path's words. A user and a password go, and parameters are cleaned one by one. */
export function cleanUrl(url: string, place: Place): string {
  const { removals } = place.cleaning;
  if ((place.depth ?? 0) > DEEPEST) return forUrl(removals.remove(url, 'value'));
  const [inline] = /^(?:data|blob|javascript|mailto|otpauth):/i.exec(url) ?? [];
  if (inline) return inline + (inline === 'data:' ? ',' : '') + forUrl(removals.removeBody());
  const [, scheme = '', slashes = '', user, host = '', path = '', query, fragment] = URL_PARTS.exec(url) ?? [];
  const logins = user?.split(/:(.*)/s, 2) ?? [];
  const login = logins.map((part, index) => part && removals.remove(part, 'secret', index > 0 || !logins[1]));
  const [, route = '', parameters = ''] = /^(!?\/[^?]*\??)?([^]*)$/.exec(fragment ?? '') ?? [];
  return [
    scheme + slashes,
    user === undefined ? '' : `${forUrl(login.join(':'))}@`,
    cleanHost(host, place),
    cleanPath(path, place),
    query === undefined ? '' : `?${cleanForm(query, place)}`,
    fragment === undefined ? '' : `#${route.replace(/^[^?]+/, (own) => cleanPath(own, place))}`,
    cleanForm(parameters, place),
  ].join('');
}
