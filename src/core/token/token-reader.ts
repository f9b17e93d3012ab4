import { endsLikeBase64, textFromBase64 } from '../basics/bytes';
import { LIMITS } from '../basics/limits';
import { parseJson } from '../basics/parse-json';
import { algorithmNamed, signatureLengths } from '../vocabulary/algorithms';
import { withoutPythonBytes } from './encoding-faults';
import { redactionAt } from './redaction';

/** An unbroken run of base64 characters, and the white space before it. */
interface Piece {
  gap: string;
  text: string;
  end: number;
}

const PIECE = /(\s{0,80})(b'[\w+/-]*={0,2}'|[\w+/-]*={0,2})/y;
const DISCLOSURES = /(?:[\w~-]+|[\r\n]\s*){1,20000}/y;
const MOST_PIECES = LIMITS.token / 16;
const MOST_SIGNATURE_PIECES = 200;
const SHORTEST_WRAPPED_LINE = 16;
const JWE_TAG_LENGTHS = [22, 32, 43];

const isLineBreak = (gap: string) => /[\n\r]/.test(gap);
const isWord = (text: string) => /^[A-Z]?[a-z]+$/.test(text);
/** The next line of a log opens with one, which may be just as long as what a cut signature lacks. */
const isDate = (text: string) => /^(?:\d{4}-)?\d\d-\d\d(?:T\d\d)?$/.test(text);
const joined = (pieces: Piece[]) => pieces.map(({ text }) => text).join('');
const joinedWithSpaces = (pieces: Piece[]) =>
  pieces.map(({ gap, text }) => (isLineBreak(gap) ? text : gap + text)).join('');
const decode = (segment: string) => textFromBase64(withoutPythonBytes(segment).replaceAll(' ', '+'));

/**
 * Reads tokens out of running text. White space inside one is bridged only on evidence: the joined part is JSON,
 * or the joined signature has the length that its algorithm calls for. So the next word is not glued on.
 */
export class TokenReader {
  /** Looking ahead is rationed, which keeps the time linear in the text. */
  private lookAhead: number;
  private at = 0;
  private bridged = 0;

  constructor(private readonly text: string) {
    this.lookAhead = 2 * text.length + 10_000;
  }

  read(start: number): { token: string; end: number; wasWrapped: boolean } {
    this.at = start;
    this.bridged = 0;
    const segments = this.readParts();
    const tail = segments.length === 3 ? this.readDisclosures(segments[1] ?? '') : '';
    return { token: segments.join('.') + tail, end: this.at, wasWrapped: this.bridged > 0 };
  }

  private readParts(): string[] {
    const segments = [this.readJson()];
    const header = decode(segments[0] ?? '');
    if (/"enc"\s*:/.test(header)) {
      while (segments.length < 4 && this.skipDot())
        segments.push(this.take(this.wrappedLines(this.pieces(MOST_PIECES))));
      if (this.skipDot()) segments.push(this.readSignature(JWE_TAG_LENGTHS));
    } else if (this.skipDot()) {
      segments.push(this.readJson());
      const algorithm = algorithmNamed(/"alg"\s*:\s*"(\w+)"/.exec(header)?.[1]);
      // An unsigned token ends at its last dot, whatever the next line holds.
      const isUnsigned = /"alg"\s*:\s*"none"/i.test(header) && /^\.\s/.test(this.text.slice(this.at, this.at + 2));
      if (this.skipDot())
        segments.push(isUnsigned ? '' : this.readSignature(algorithm ? signatureLengths(algorithm) : []));
    }
    return segments;
  }

  /** What follows the signature of an SD-JWT. After any other token, a tilde is just the next character. */
  private readDisclosures(payload: string): string {
    if (this.text[this.at] !== '~') return '';
    if (!this.text.startsWith('~Wy', this.at) && !/"(?:_sd|_sd_alg|\.\.\.)"/.test(decode(payload))) return '';
    DISCLOSURES.lastIndex = this.at;
    const [run = ''] = DISCLOSURES.exec(this.text) ?? [];
    // Lines are joined only up to a tilde, which shows that they belong.
    const [whole = '', last = ''] = /^(.*~)(Wy[\w-]*)?/s.exec(run)?.slice(1) ?? [];
    this.at += whole.length + last.length;
    if (/\s/.test(whole)) this.bridged += 1;
    const keyBinding = !last && this.text.startsWith('eyJ', this.at) ? this.readParts().join('.') : '';
    return whole.replace(/\s/g, '') + last + keyBinding;
  }

  private skipDot(): boolean {
    if (this.text[this.at] !== '.' || this.text.startsWith('...', this.at)) return false;
    this.at += 1;
    return true;
  }

  private pieces(most: number): Piece[] {
    const pieces: Piece[] = [];
    let end = this.at;
    const push = (gap: string, text: string) => pieces.push({ gap, text, end: (end += gap.length + text.length) });
    do {
      PIECE.lastIndex = end;
      const [, gap = '', text = ''] = PIECE.exec(this.text) ?? [];
      if (pieces.length === 0 && gap) push('', '');
      const next = this.text.charAt(end + gap.length + text.length);
      // Padding may be wrapped onto a line of its own. A rule of = signs, an arrow or an assignment is none.
      const isOtherEquals = text.startsWith('=') && !(/^\r?\n[ \t]*$/.test(gap) && /^[\s."']?$/.test(next));
      const endsHere = pieces.length > 0 && (!gap || isOtherEquals || (!text && next !== '.'));
      if (endsHere) break;
      if (pieces.length > 0) this.lookAhead -= gap.length + text.length;
      push(gap, text);
    } while (pieces.length < most && this.lookAhead > 0);
    return pieces;
  }

  private take(pieces: Piece[], segment = joined(pieces)): string {
    this.at = pieces.at(-1)?.end ?? this.at;
    if (
      pieces.length > 1 &&
      segment.length < joinedWithSpaces(pieces).length + pieces.filter(({ gap }) => isLineBreak(gap)).length
    )
      this.bridged += 1;
    return segment;
  }

  private readJson(): string {
    const pieces = this.pieces(MOST_PIECES);
    if (pieces.length > 1 && this.text[pieces.at(-1)?.end ?? 0] === '.') {
      const segment = [joined(pieces), joinedWithSpaces(pieces)].find((candidate) => parseJson(decode(candidate)).ok);
      if (segment !== undefined) return this.take(pieces, segment);
    }
    return this.take(this.wrappedLines(pieces));
  }

  private startsAnotherToken({ text, end }: Piece): boolean {
    return /^e[wy]/.test(text) && /^\.[\w-]/.test(this.text.slice(end, end + 2)) && /"(alg|typ)"/.test(decode(text));
  }

  /** With no better evidence, a line continues the token when it is no wider than a line that was all token. */
  private wrappedLines(pieces: Piece[]): Piece[] {
    const stop = pieces.findIndex((piece, index) => {
      const previous = pieces[index - 1];
      if (!previous) return false;
      if (!isLineBreak(piece.gap) || isWord(piece.text) || this.startsAnotherToken(piece)) return true;
      const lineBefore = /\S*$/.exec(this.text.slice(Math.max(0, previous.end - 200), previous.end))?.[0] ?? '';
      const fillsItsLine = /^(?:[\r\n]|\.|$)/.test(this.text.slice(piece.end, piece.end + 1));
      const isWrapWidth = lineBefore.length >= SHORTEST_WRAPPED_LINE && lineBefore.length < 200;
      const isWide = piece.text.length >= SHORTEST_WRAPPED_LINE || this.text[piece.end] === '.';
      return !(fillsItsLine && isWrapWidth && (isWide || this.bridged > 0 || index > 1));
    });
    return stop < 0 ? pieces : pieces.slice(0, stop);
  }

  private readSignature(wholeLengths: number[]): string {
    const redaction = redactionAt(this.text, this.at);
    if (redaction) return this.take([{ gap: '', text: redaction, end: this.at + redaction.length }]);
    const pieces = this.pieces(MOST_SIGNATURE_PIECES);
    const isWhole = (segment: string) => {
      const bare = withoutPythonBytes(segment).replace(/={1,2}$/, '');
      return wholeLengths.includes(bare.length) && endsLikeBase64(bare);
    };
    const longest = (wholeLengths.at(-1) ?? 0) + 2;
    let best: [Piece[], string] | undefined;
    for (const [index, piece] of pieces.entries()) {
      const run = pieces.slice(0, index + 1);
      if (
        index > 0 &&
        (this.startsAnotherToken(piece) ||
          isDate(piece.text) ||
          (best && piece.text.length < SHORTEST_WRAPPED_LINE && !isWhole(joined(run))))
      )
        break;
      const mayBeProse =
        index > 0 && this.bridged === 0 && index === 1 && isWord(piece.text) && !isLineBreak(piece.gap);
      const segment = mayBeProse ? undefined : [joined(run), joinedWithSpaces(run)].find(isWhole);
      if (segment !== undefined) best = [run, segment];
      if (joined(run).length > longest) break;
    }
    if (best) return this.take(...best);

    // In a URL's path or a form body, / and + end the token instead of belonging to it.
    const [urlSafe = ''] = /^[\w-]*/.exec(pieces[0]?.text ?? '') ?? [];
    if (isWhole(urlSafe)) return this.take([{ gap: '', text: urlSafe, end: this.at + urlSafe.length }]);
    return this.take(this.wrappedLines(pieces));
  }
}
