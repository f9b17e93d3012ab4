import { textFromBase64, toBase64, utf8 } from '../basics/bytes';
import { asText, valueAsText, type Json, type JsonObject } from '../basics/json';
import { objectAt, objectsAt } from '../scan/records/raw-exchange';
import { cleanBody } from './clean-body';
import { cleanCookieValue, cleanHeader, cleanMediaType } from './clean-headers';
import { cleanName, cleanWords } from './clean-text';
import type { Cleaning } from './clean-token';
import { cleanHost, cleanJson, cleanMessage, cleanUrl, cleanValue, removeValue, type Place } from './clean-value';
import { isKnownName } from './names';
import { forUrl, percentDecoded } from './removals';

const BINARY_FRAME = 2;
const TIME = /^\d{4}-\d\d-\d\d[T ][\d:.,]{5,18} ?(?:Z|[+-][\d:]{2,5})?$/;

const number = (value: Json | undefined, otherwise = -1) => (typeof value === 'number' ? value : otherwise);
const matching = (value: Json | undefined, form: RegExp) =>
  form.test(asText(value) ?? '') ? asText(value) : undefined;
const time = (value: Json | undefined) => matching(value, TIME) ?? '';
const flag = (value: Json | undefined) => (typeof value === 'boolean' ? value : undefined);
const words = (value: Json | undefined, place: Place) =>
  typeof value === 'string' ? cleanMessage(value, place) : undefined;
const numbers = (object: JsonObject, names: string[]) =>
  Object.fromEntries(names.flatMap((name) => (typeof object[name] === 'number' ? [[name, object[name]]] : [])));

function pairs(list: Json | undefined, place: Place, clean: (name: string, value: string, place: Place) => string) {
  return objectsAt(list).map(({ name, value }) => ({
    name: cleanName(valueAsText(name), place.cleaning),
    value: clean(valueAsText(name), valueAsText(value), place),
  }));
}

/** Browsers differ in whether they decode these. */
function parameters(list: Json | undefined, place: Place) {
  const decoded = objectsAt(list).map(({ name, value }) => {
    const [label, text] = [percentDecoded(valueAsText(name)), percentDecoded(valueAsText(value))];
    // A parameter with no value may be a secret on its own.
    return {
      name: /^=*$/.test(text) && !isKnownName(label) ? removeValue(label, place) : label,
      value: text,
    };
  });
  return pairs(decoded, place, (name, value) => forUrl(cleanValue(name, value, place)));
}

function cookies(list: Json | undefined, place: Place) {
  const cleaned = pairs(list, place, cleanCookieValue);
  return objectsAt(list).map(({ path, domain, expires, httpOnly, secure, sameSite }, index) => ({
    ...cleaned[index],
    path: typeof path === 'string' ? cleanUrl(path, place) : undefined,
    domain: typeof domain === 'string' ? cleanHost(domain, place) : undefined,
    expires: matching(expires, TIME),
    httpOnly: flag(httpOnly),
    secure: flag(secure),
    sameSite: matching(sameSite, /^(?:lax|strict|none)$/i),
  }));
}

const cleanBase64 = (text: string, mediaType: string, place: Place) =>
  toBase64(utf8(cleanBody(textFromBase64(text.replace(/\s/g, '')), mediaType, place)));

function body({ text, encoding, mimeType }: JsonObject, place: Place) {
  const type = valueAsText(mimeType);
  const kept = { mimeType: cleanMediaType(type, place) };
  if (typeof text !== 'string') return kept;
  if (encoding !== 'base64') return { ...kept, text: cleanBody(text, type, place) };
  if (/^(?:image|font|audio|video)\//.test(type)) return { ...kept, text: place.cleaning.removals.removeBody() };
  return { ...kept, text: cleanBase64(text, type, place), encoding };
}

const common = (message: JsonObject, place: Place) => ({
  httpVersion: matching(message.httpVersion, /^(?:http\/[\d.]{1,3}|h[23]c?)$/i) ?? '',
  headers: pairs(message.headers, place, cleanHeader),
  cookies: cookies(message.cookies, place),
  headersSize: number(message.headersSize),
  bodySize: number(message.bodySize),
});

/** HAR 1.2 allows the text or the parameters, not both. */
function postData(given: JsonObject, place: Place) {
  const params = parameters(given.params, place);
  const { mimeType, ...content } = body(given, place);
  return given.text || params.length === 0 ? { mimeType, text: '', ...content } : { mimeType, params };
}

function webSocketMessage({ type, time: sentAt, opcode, data }: JsonObject, cleaning: Cleaning) {
  const place = { cleaning, isSent: type === 'send' };
  return {
    type: place.isSent ? 'send' : 'receive',
    time: number(sentAt),
    opcode: number(opcode, 1),
    data: (opcode === BINARY_FRAME ? cleanBase64 : cleanBody)(valueAsText(data), '', place),
  };
}

/** Comments and a browser's own members are left out, but may show what else is secret. */
function learnFromExtras(object: JsonObject, place: Place): void {
  if (!place.cleaning.removals.isLearning) return;
  for (const [name, value] of Object.entries(object))
    if (/^(?:comment$|_(?!webSocketMessages|error|failureText))/.test(name)) cleanJson(value, place, name);
}

/** A new entry, with only the members that are named here. */
export function cleanEntry(entry: JsonObject, cleaning: Cleaning): object {
  const [request, response, timings] = [objectAt(entry.request), objectAt(entry.response), objectAt(entry.timings)];
  const content = objectAt(response.content);
  const status = Number(matching(valueAsText(response.status), /^-?\d{1,3}$/) ?? 0);
  const [sent, received] = [{ cleaning, isSent: true }, { cleaning }];
  for (const object of [entry, request, response]) learnFromExtras(object, received);
  return {
    pageref: typeof entry.pageref === 'string' ? cleanWords(entry.pageref, cleaning) : undefined,
    startedDateTime: time(entry.startedDateTime),
    time: number(entry.time, 0),
    request: {
      method: matching(request.method, /^[A-Z]{3,9}$/i) ?? '',
      url: cleanUrl(valueAsText(request.url), sent),
      ...common(request, sent),
      queryString: parameters(request.queryString, sent),
      postData: request.postData ? postData(objectAt(request.postData), sent) : undefined,
    },
    response: {
      status,
      statusText: words(response.statusText, received) ?? '',
      ...common(response, received),
      content: { size: number(content.size, 0), ...body(content, { cleaning, isError: status >= 400 }) },
      redirectURL: cleanUrl(asText(response.redirectURL) ?? '', received),
      _error: words(response._error, received),
      _failureText: words(response._failureText, received),
    },
    cache: {},
    timings: {
      ...{ send: 0, wait: 0, receive: 0 },
      ...numbers(timings, ['blocked', 'dns', 'connect', 'ssl', 'send', 'wait', 'receive']),
    },
    _resourceType: matching(entry._resourceType, /^[a-z]{3,11}$/),
    _fromCache: matching(entry._fromCache, /^(?:disk|memory)$/),
    _webSocketMessages: entry._webSocketMessages
      ? objectsAt(entry._webSocketMessages).map((message) => webSocketMessage(message, cleaning))
      : undefined,
  };
}

export function cleanPage({ id, title, startedDateTime, pageTimings }: JsonObject, cleaning: Cleaning): object {
  const text = valueAsText(title);
  return {
    startedDateTime: time(startedDateTime),
    id: cleanWords(valueAsText(id), cleaning),
    title: text && (/^https?:\/\/\S+$/.test(text) ? cleanUrl : removeValue)(text, { cleaning }),
    pageTimings: numbers(objectAt(pageTimings), ['onContentLoad', 'onLoad']),
  };
}

/** The program that made the file, which tells whether it strips headers. */
export const cleanCreator = ({ name, version }: JsonObject, cleaning: Cleaning): object => ({
  name: words(name, { cleaning }) ?? '',
  version: words(version, { cleaning }) ?? '',
});
