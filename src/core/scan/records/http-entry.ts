import { textFromBase64 } from '../../basics/bytes';
import { asNumber, asText, type Json, type JsonObject } from '../../basics/json';
import { shorten } from '../../basics/words';
import { stampOfValue } from '../../stamps/read-stamp';
import { DAY } from '../../stamps/stamp';
import { TRUST } from '../../stamps/time-names';
import { bystandersOf } from './bystanders';
import { eachToken } from './each-token';
import { isRefererName } from './field-facts';
import type { Appearance, Note, RecordTime } from './log-format';
import { objectAt, objectsAt, rawExchange } from './raw-exchange';

type Text = [place: string, text: Json | undefined];

const namedValues = (kind: string, list: Json | undefined): Text[] =>
  objectsAt(list).map(({ name, value }) => [`${kind} ${shorten(asText(name) ?? '', 30)}`, value]);

function bodyOf({ text, encoding, mimeType }: JsonObject): string | undefined {
  if (encoding !== 'base64' || typeof text !== 'string') return asText(text);
  return /^(?:image|font|audio|video)\//.test(asText(mimeType) ?? '')
    ? undefined
    : textFromBase64(text.replace(/\s/g, ''));
}

function textsOf(request: JsonObject, response: JsonObject): { sent: Text[]; received: Text[] } {
  const postData = objectAt(request.postData);
  return {
    sent: [
      ['URL', request.url],
      ...namedValues('parameter', request.queryString),
      ...namedValues('header', request.headers),
      ...namedValues('cookie', request.cookies),
      ['request body', bodyOf(postData)],
      ...namedValues('form field', postData.params),
    ],
    received: [
      ...namedValues('response header', response.headers),
      ...namedValues('response cookie', response.cookies),
      ['redirect', response.redirectURL],
      ['response body', bodyOf(objectAt(response.content))],
    ],
  };
}

/** Host and path, up to any token: the query is where secrets travel, and a damaged token may go on past a slash. */
function nameRequest({ method, url }: JsonObject): string {
  const address = (asText(url) ?? '').replace(/^\w+:\/\/(?:[^/@]{0,500}@)?/, '').split(/[?#;]/, 1)[0] ?? '';
  return `${asText(method) ?? ''} ${shorten(address.replace(/e[wy][\w%.-]{30,}.*/s, '…'), 80)}`;
}

const BINARY_FRAME = 2;

function timesOf(text: string, secondsLater = 0): RecordTime[] {
  const stamp = stampOfValue(text);
  return stamp ? [{ stamp: { ...stamp, seconds: stamp.seconds + Math.floor(secondsLater) }, trust: TRUST.own }] : [];
}

/** Notes the tokens of one request and its reply, given in the shape of a HAR file's entry. */
export function readHttpEntry(entry: JsonObject, label: string, note: Note): void {
  const request = objectAt(entry.request);
  const response = objectAt(entry.response);
  const started = asText(entry.startedDateTime) ?? '';
  const status = Math.max(0, asNumber(response.status) ?? 0);

  // A HAR repeats a token in the URL and its parameters, or in the Cookie header and the cookies.
  const counted = new Set<string>();
  const noteAll = (texts: Text[], rest: Pick<Appearance, 'role' | 'times' | 'exchange'>) => {
    for (const [place, text] of texts) {
      eachToken(asText(text) ?? '', (token) => {
        if (counted.has(token)) return;
        counted.add(token);
        const appearance = { token, status, place: `${label}, ${place}: ${nameRequest(request)}`, ...rest };
        if (!bystanders.has(token)) note(appearance);
        else note({ ...appearance, status: status < 400 ? status : undefined, exchange: undefined });
      });
    }
  };
  const { sent, received } = textsOf(request, response);
  const isReferer = ([place]: Text) => place.startsWith('header') && isRefererName(place);
  const times = timesOf(started);
  const exchange = () =>
    rawExchange(
      { ...request, body: bodyOf(objectAt(request.postData)) ?? null },
      { ...response, body: bodyOf(objectAt(response.content)) ?? null },
    );
  const carried = sent.filter((text) => !isReferer(text));
  const bystanders = bystandersOf(carried, status >= 400 ? received : [], Date.parse(started) / 1000);
  noteAll(carried, { role: 'sent', times, exchange });
  // A token in a response did not exist until the request was answered.
  const took = Number(/\.\d+/.exec(started)?.[0] ?? 0) + Math.max(0, asNumber(entry.time) ?? 0) / 1000;
  noteAll(received, { role: 'received', times: timesOf(started, Math.min(took, DAY)) });
  noteAll(sent.filter(isReferer), { role: 'referer', times });
  for (const { data, opcode, type, time } of objectsAt(entry._webSocketMessages)) {
    const own = timesOf(String(asNumber(time)));
    counted.clear();
    noteAll([['WebSocket message', opcode === BINARY_FRAME ? textFromBase64(asText(data) ?? '') : data]], {
      role: type === 'send' ? 'sent' : 'received',
      times: own.length > 0 ? own : times,
    });
  }
}
