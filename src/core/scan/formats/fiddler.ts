import { Decompress } from 'fflate';
import { concat, fromUtf8 } from '../../basics/bytes';
import type { JsonObject } from '../../basics/json';
import { SLICE } from '../files/containers/gzip';
import type { Chunks } from '../files/source';
import { readHttpEntry } from '../records/http-entry';
import type { Note, NoteEntry } from '../records/log-format';

const PART = /^(.*)\/raw[/\\](\d+)_([csm])\.(?:txt|xml)$/;
/** More of a body than this is not searched. */
const LONGEST_BODY = 5 * 1024 * 1024;
/** A session's files lie together, so this many are open only in a damaged archive. */
const MOST_OPEN = 2000;

const latin1 = new TextDecoder('latin1');

function dechunked(body: Uint8Array): Uint8Array {
  const whole = new Uint8Array(body.length);
  let length = 0;
  for (let at = 0, start; (start = body.indexOf(0x0a, at) + 1) > 0;) {
    const size = parseInt(latin1.decode(body.subarray(at, start)), 16);
    if (!(size > 0)) break;
    const part = body.subarray(start, start + size);
    whole.set(part, length);
    length += part.length;
    at = start + size + 2;
  }
  return length > 0 ? whole.subarray(0, length) : body;
}

function inflated(body: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Decompress((part) => {
    parts.push(part);
    size += part.length;
  });
  try {
    for (let at = 0; at < body.length && size < LONGEST_BODY; at += SLICE) stream.push(body.subarray(at, at + SLICE));
  } catch {
    // Fiddler may have decoded it already.
  }
  return size > 0 ? concat(...parts) : body;
}

function parseMessage(bytes: Uint8Array) {
  const [head = ''] = /^[^]*?(?:\r?\n\r?\n|$)/.exec(latin1.decode(bytes.subarray(0, 256 * 1024))) ?? [];
  const [firstLine = '', ...lines] = head.trim().split(/\r?\n/);
  const headers = lines.map((line) => ({ name: line.split(':', 1)[0] ?? '', value: line.replace(/^[^:]*:\s*/, '') }));
  let body = bytes.subarray(head.length);
  if (/^transfer-encoding:.*chunked/im.test(head)) body = dechunked(body);
  if (/^content-encoding:.*(?:gzip|deflate)/im.test(head)) body = inflated(body);
  return { words: firstLine.split(' '), headers, content: { text: fromUtf8(body) } };
}

function entryPart(kind: string, bytes: Uint8Array): JsonObject {
  if (kind === 'm') {
    const timer = (name: string) => new RegExp(`${name}="(2[^"]+)"`).exec(fromUtf8(bytes))?.[1];
    const started = timer('ClientBeginRequest') ?? timer('ClientDoneRequest') ?? '';
    return { startedDateTime: started, time: Date.parse(timer('ClientDoneResponse') ?? '') - Date.parse(started) || 0 };
  }
  const { words, headers, content } = parseMessage(bytes);
  const [first = '', second = '', ...rest] = words;
  return kind === 'c'
    ? { request: { method: first, url: second, headers, postData: content } }
    : { response: { status: Number(second) || 0, statusText: rest.join(' '), headers, content } };
}

/** Fiddler's .saz is a zip file with three files for each session: the request, the reply and the timers. */
export class FiddlerSessions {
  private readonly open = new Map<string, { entry: JsonObject; parts: number }>();

  constructor(
    private readonly note: Note,
    private readonly noteEntry: NoteEntry,
  ) {}

  /** The name of the archive, if this file is one of a session's. */
  static archiveOf(name: string): string | undefined {
    return PART.exec(name)?.[1] ?? /^(.*\.saz)\/(?:_index\.htm|\[Content_Types\]\.xml|raw\/)$/i.exec(name)?.[1];
  }

  async add(name: string, chunks: Chunks): Promise<void> {
    const kept: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of chunks) {
      if (size < LONGEST_BODY) kept.push(chunk.slice());
      size += chunk.length;
    }
    const [, , number, kind] = PART.exec(name) ?? [];
    if (!number || !kind) return;
    const { entry, parts } = this.open.get(number) ?? { entry: {}, parts: 0 };
    this.open.set(number, { entry: { ...entry, ...entryPart(kind, concat(...kept)) }, parts: parts + 1 });
    if (parts + 1 === 3) this.close(number);
    if (this.open.size > MOST_OPEN) this.end();
  }

  end(): void {
    for (const number of this.open.keys()) this.close(number);
  }

  private close(number: string): void {
    const [entry, where] = [this.open.get(number)?.entry ?? {}, `session ${Number(number)}`];
    readHttpEntry(entry, where, this.note);
    this.noteEntry(entry, where);
    this.open.delete(number);
  }
}
