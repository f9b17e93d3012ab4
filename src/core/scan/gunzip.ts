import crc32 from 'crc-32';
import { Gunzip } from 'fflate';
import { concat } from '../bytes';
import { DamagedInput } from './damaged-input';

/** Small, because deflate can expand a slice a thousandfold. */
const SLICE = 16 * 1024;
const TRAILER = 8;

export const isGzip = (head: Uint8Array): boolean => head[0] === 0x1f && head[1] === 0x8b;

/**
 * The browser's DecompressionStream refuses joined gzip files, which log rotation makes, and drops its output on an
 * error. fflate does neither, but skips the checksums, so they are compared here.
 */
export class GzipReader {
  private readonly output: Uint8Array[] = [];
  private readonly gunzip = new Gunzip((data) => {
    this.checksum = crc32.buf(data, this.checksum);
    this.output.push(data);
  });
  private checksum = 0;
  private isIntact = true;
  /** The last two slices, and the offset at which they end. */
  private recent: Uint8Array = new Uint8Array();
  private offset = 0;

  constructor() {
    this.gunzip.onmember = (start) => this.closeMember(start);
  }

  *write(chunk: Uint8Array): Iterable<Uint8Array> {
    for (let at = 0; at < chunk.length; at += SLICE) {
      const slice = chunk.subarray(at, at + SLICE);
      this.recent = concat(this.recent.subarray(-SLICE), slice);
      this.offset += slice.length;
      yield* this.push(slice, false);
    }
  }

  *end(): Iterable<Uint8Array> {
    yield* this.push(new Uint8Array(), true);
    this.closeMember(this.offset);
    if (!this.isIntact) throw new DamagedInput('the gzip data fails its checksum, so any token in it may be garbled');
  }

  private *push(slice: Uint8Array, isLast: boolean): Iterable<Uint8Array> {
    let isRefused = false;
    try {
      this.gunzip.push(slice, isLast);
    } catch {
      isRefused = true;
    }
    yield* this.output.splice(0);
    if (isRefused) throw new DamagedInput(isLast ? 'the gzip data is cut short' : 'the gzip data is damaged');
  }

  private closeMember(end: number): void {
    const at = this.recent.length - (this.offset - end) - TRAILER;
    if (at >= 0 && new DataView(this.recent.buffer).getInt32(at, true) !== this.checksum) this.isIntact = false;
    this.checksum = 0;
  }
}
