import { JsonWalker } from '../records/json-walker';
import type { LogFormat } from '../records/log-format';
import { lastGap, RecordReader, type Layout } from '../records/record-reader';

function documentLayout(): Layout {
  let walker: JsonWalker | undefined;
  return {
    lastStart: lastGap,
    read: (text, until, hits, report) => (walker ??= new JsonWalker(report, true)).walk(text, 0, until, hits),
    end: () => walker?.end(),
  };
}

const OPENING = /^\s*(?:(?:\[\s*)*\{\s*"[^"\n]*"\s*:|(?:\[\s*){2,}["\d]|\[\s*"[^\n]*",\s*")/;

/** Arrays and documents, pretty or on one line: as cloud log services, Elasticsearch and Loki export them. */
export const json: LogFormat = {
  name: 'JSON',
  open: (head, note) => (OPENING.test(head) ? new RecordReader(documentLayout(), note) : undefined),
};
