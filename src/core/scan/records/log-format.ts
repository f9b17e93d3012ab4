import type { JsonObject } from '../../basics/json';
import type { Stamp } from '../../stamps/stamp';

/** A time that a record holds, and that may be its own. */
export interface RecordTime {
  stamp: Stamp;
  /** See `TRUST`. */
  trust: number;
  /** The column or member that holds it. */
  field?: string;
}

/** What a record says of its request. */
export interface Facts {
  /** The most trusted first. The tokens of one record share one list. */
  times: RecordTime[];
  status?: number;
}

/** One appearance of a token, before its log's stamps are settled. */
export interface Appearance extends Facts {
  token: string;
  /** A response hands a token out, and a Referer only names a page that had it in its address. */
  role: 'sent' | 'received' | 'referer';
  /** A line's number, or words. */
  place: number | string;
  /** The raw HTTP of a request that is known to be one of its own, and of the reply. */
  exchange?: () => string;
}

export type Note = (appearance: Appearance) => void;

/** Takes a request and its reply in the shape of a HAR file's entry, with words for its place. */
export type NoteEntry = (entry: JsonObject, where: string) => void;

/** Takes a file's text in pieces of any size. Throws `DamagedInput`. */
export interface LogReader {
  write(text: string): void;
  end(): void;
  readonly position: string;
}

export interface LogFormat {
  /** As in "read as …". */
  name: string;
  /** A reader, if the file's start shows this format. */
  open: (head: string, note: Note, noteEntry?: NoteEntry) => LogReader | undefined;
}
