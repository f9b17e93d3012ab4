import type { LogFormat, LogReader, Note, NoteEntry } from '../records/log-format';
import { blocks } from './blocks';
import { har } from './har';
import { json } from './json';
import { jsonLines } from './json-lines';
import { table } from './table';
import { text } from './text';
import { w3c } from './w3c';
import { xml } from './xml';

/** The first that knows a file's start reads it. What none knows is text. */
const FORMATS: LogFormat[] = [har, jsonLines, json, w3c, xml, table, blocks];

export function openLog(start: string, note: Note, noteEntry?: NoteEntry): { format: LogFormat; reader: LogReader } {
  const head = start.includes('\n') ? start : start.replaceAll('\r', '\n');
  for (const format of FORMATS) {
    const reader = format.open(head, note, noteEntry);
    if (reader) return { format, reader };
  }
  return { format: text, reader: text.open(head, note) };
}
