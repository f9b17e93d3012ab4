import crc32 from 'crc-32';
import { Gunzip } from 'fflate';
import { concat } from '../../../basics/bytes';
import { DamagedInput } from '../damaged-input';
import { hasBytes, type Chunks, type Container } from '../source';

/** Small, because deflate can expand a slice a thousandfold. */
export const SLICE = 16 * 1024;
const TRAILER = 8;
const BARE_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);

/**
 * The browser's DecompressionStream rejects joined gzip files, which log rotation makes, and drops its output on an
 * error. fflate does neither, but skips the checksums, so they are compared here.
 */
class GzipReader {
  private readonly output: Uint8Array[] = [];
  private readonly gunzip = new Gunzip((data) => {
    this.checksum = crc32.buf(data, this.checksum);
    this.length += data.length;
    this.output.push(data);
  });
  private checksum = 0;
  private length = 0;
  /** Zeros that end what was read so far. They wait, as they may be the padding of a tape or a block device. */
  private zeros = 0;
  private isIntact = true;
  /** The last two slices, and the offset at which they end. */
  private recent: Uint8Array = new Uint8Array();
  private offset = 0;

  constructor() {
    this.gunzip.onmember = (start) => this.closeMember(start);
  }

  *write(chunk: Uint8Array): Iterable<Uint8Array> {
    const end = chunk.findLastIndex((byte) => byte !== 0) + 1;
    if (end > 0) {
      for (; this.zeros > 0; this.zeros -= Math.min(this.zeros, SLICE))
        yield* this.inflate(new Uint8Array(Math.min(this.zeros, SLICE)));
      yield* this.inflate(chunk.subarray(0, end));
    }
    this.zeros += chunk.length - end;
  }

  /** Of the last zeros, only those belong to the file that its length, the trailer's last number, ends in. */
  *finish(): Iterable<Uint8Array> {
    const own = this.length === 0 ? TRAILER + 1 : Math.clz32(this.length) >> 3;
    yield* this.inflate(new Uint8Array(Math.min(this.zeros, own)));
    this.end();
  }

  private *inflate(chunk: Uint8Array): Iterable<Uint8Array> {
    for (let at = 0; at < chunk.length; at += SLICE) {
      const slice = chunk.subarray(at, at + SLICE);
      this.recent = concat(this.recent.subarray(-SLICE), slice);
      this.offset += slice.length;
      const isAccepted = this.accepts(slice);
      yield* this.output.splice(0);
      if (!isAccepted) throw new DamagedInput('the gzip data is damaged');
    }
  }

  /** fflate misses a cut at some places. Only a whole file lets another one begin just where it ends. */
  private end(): void {
    let nextStart: number | undefined;
    this.gunzip.onmember = (start) => (nextStart = start);
    if (!this.accepts(BARE_HEADER) || nextStart !== this.offset) throw new DamagedInput('the gzip data is cut short');
    this.closeMember(this.offset);
    if (!this.isIntact) throw new DamagedInput('the gzip data fails its checksum, so any token in it may be garbled');
  }

  private accepts(bytes: Uint8Array): boolean {
    try {
      this.gunzip.push(bytes);
      return true;
    } catch {
      return false;
    }
  }

  private closeMember(end: number): void {
    const at = this.recent.length - (this.offset - end) - TRAILER;
    if (at >= 0 && new DataView(this.recent.buffer).getInt32(at, true) !== this.checksum) this.isIntact = false;
    [this.checksum, this.length] = [0, 0];
  }
}

async function* gunzipped(chunks: Chunks): Chunks {
  const reader = new GzipReader();
  for await (const chunk of chunks) yield* reader.write(chunk);
  yield* reader.finish();
}

export const gzip: Container = {
  matches: (head) => hasBytes(head, '\x1f\x8b'),
  entries: ({ name, chunks }) => [{ name, size: 0, chunks: gunzipped(chunks) }],
};
