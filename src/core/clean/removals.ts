import { fromHex, fromUtf8, textFromBase64 } from '../basics/bytes';
import { isOrdinary } from './plain-words';

export type Kind = 'signature' | 'secret' | 'cookie' | 'header' | 'value' | 'body';

const PREFIX = 4;
/** A shorter secret turns up inside other words by chance, so it counts only as a word of its own. */
const SHORTEST_ANYWHERE = 8;
const LONGEST = 4096;
const ENCODED_RUN = /[\w+/-]{6,}={0,2}/g;
const NESTED_TOKEN = /eyJ[\w-]{8,}\.[\w-]*\.[\w-]/;

export const PLACEHOLDER = /^\[?removed-\d+\]?$/;
export const forUrl = (text: string): string => text.replace(/\[(removed-\d+)\]/g, '$1');

export const percentDecoded = (text: string): string =>
  text.replace(/(?:%[\da-f]{2})+/gi, (run) => fromUtf8(fromHex(run.replaceAll('%', '')) ?? new Uint8Array()));

/** The text under a layer of base64, if there is one. */
export function underBase64(text: string): string | undefined {
  const decoded = /^[\w+/-]{8,}={0,2}$/.test(text) ? textFromBase64(text) : '';
  return /^[^\p{Cc}\ufffd]{6,}$/u.test(decoded) ? decoded : undefined;
}

function spellingsOf(value: string): string[] {
  const decoded = percentDecoded(value);
  const spellings = [value, decoded, underBase64(decoded) ?? value];
  if (!/[^\w.-]/.test(decoded)) return spellings;
  const escaped = JSON.stringify(decoded).slice(1, -1);
  const asHtml = decoded.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const swapped = [decoded.replaceAll(' ', '+'), decoded.replaceAll('+', ' '), escaped.replaceAll('/', '\\/')];
  const quoted = ["'", '&#39;', '&#x27;'].map((mark) => asHtml.replaceAll('"', '&quot;').replaceAll("'", mark));
  const asAscii = escaped.replace(/[^ -~]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return [...spellings, escaped, asAscii, ...quoted, ...swapped];
}

interface Removed {
  kind: Kind;
  /** It is known to be a secret, and not merely unknown. */
  isSure: boolean;
  number?: number;
}

/**
 * Every value that is taken out of one file. The file is gone through twice: the first time only to learn them, since a
 * value may stand in a kept place before anything shows it to be a secret.
 */
export class Removals {
  isLearning = true;
  /** While set, only sure secrets are learnt. A large body has too many other values to hold. */
  isSkimming = false;
  readonly counts = new Map<Kind, number>();
  private numbers = 0;
  private readonly values = new Map<string, Removed>();
  private readonly sought = new Map<string, Removed>();
  private readonly lengthsByPrefix = new Map<string, number[]>();
  private readonly identifiers = new Set<string>();

  /** Gives the placeholder of a value that is not known to be safe. */
  remove(value: string, kind: Kind, isSure = false): string {
    if (!isSure && this.isIdentifier(value) && !this.isLearning) return value;
    if (!isSure && this.isSkimming) return '';
    if (value.length > LONGEST) return this.placeholder({ kind, isSure });
    const known = this.values.get(value) ?? this.sought.get(value) ?? this.sought.get(percentDecoded(value));
    const removed = known ?? { kind, isSure };
    const isNews = !this.values.has(value) || (isSure && !removed.isSure);
    if (isSure && !removed.isSure) Object.assign(removed, { kind, isSure });
    if (isNews) {
      this.values.set(value, removed);
      for (const spelling of spellingsOf(value)) if (isSure || !isOrdinary(spelling)) this.seek(spelling, removed);
      // A server may change the case of a code.
      if (isSure && !isOrdinary(value))
        for (const spelling of [value.toLowerCase(), value.toUpperCase()]) this.seek(spelling, removed);
    }
    return this.placeholder(removed);
  }

  /** For a whole body, which is too large to remember. */
  removeBody(): string {
    return this.placeholder({ kind: 'body', isSure: false });
  }

  /** Notes a public name, such as a token's issuer or a client's id. It stays unless it proves to be a secret. */
  allow(identifier: string): void {
    if (!this.isLearning) return;
    for (const each of [identifier, ...(identifier.match(/[\w-]{8,}/g) ?? [])]) this.identifiers.add(each);
  }

  isIdentifier(value: string): boolean {
    return this.identifiers.has(value) && this.replaceIn(value) === value && !this.values.get(value)?.isSure;
  }

  /** Kept text, without any removed value in it, whether plain or under percent-encoding, base64 or hex. */
  scrub(text: string): string {
    if (this.isLearning) return text;
    const whole = this.values.get(text);
    if (whole?.isSure) return this.placeholder(whole);
    let kept = text;
    for (let layer = text, depth = 0; depth < 3 && /%[\da-f]{2}/i.test(layer); depth += 1) {
      layer = percentDecoded(layer);
      if (this.findIn(layer).length > this.findIn(kept).length) kept = layer;
    }
    return this.replaceIn(kept).replace(ENCODED_RUN, (run) => this.underEncoding(run) ?? run);
  }

  private underEncoding(run: string): string | undefined {
    if (/^[A-Z]?[a-z_/-]+$/.test(run)) return undefined;
    const layers = [0, 1, 2, 3].map((shift) => textFromBase64(run.slice(shift)));
    for (const layer of [...layers, fromUtf8(fromHex(run) ?? new Uint8Array())]) {
      const removed = this.findIn(layer)[0]?.removed;
      if (removed) return this.placeholder(removed);
      if (NESTED_TOKEN.test(layer)) return this.remove(run, 'secret', true);
    }
    return undefined;
  }

  private seek(spelling: string, removed: Removed): void {
    if (spelling.length < PREFIX || PLACEHOLDER.test(spelling) || this.sought.get(spelling)?.isSure) return;
    this.sought.set(spelling, removed);
    const prefix = spelling.slice(0, PREFIX);
    const lengths = this.lengthsByPrefix.get(prefix) ?? [];
    if (!lengths.includes(spelling.length))
      this.lengthsByPrefix.set(
        prefix,
        [...lengths, spelling.length].sort((a, b) => b - a),
      );
  }

  /** The longest match at each place. The time does not grow with the number of values. */
  private findIn(text: string): { at: number; end: number; removed: Removed }[] {
    const found = [];
    for (let at = 0; at + PREFIX <= text.length; at += 1) {
      for (const length of this.lengthsByPrefix.get(text.slice(at, at + PREFIX)) ?? []) {
        const end = at + length;
        const spelling = text.slice(at, end);
        const removed = end <= text.length && this.sought.get(spelling);
        if (!removed || (!removed.isSure && (this.identifiers.has(spelling) || this.identifiers.has(text)))) continue;
        if (length < SHORTEST_ANYWHERE && /[a-z\d]/i.test(text.charAt(at - 1) + text.charAt(end))) continue;
        found.push({ at, end, removed });
        break;
      }
    }
    return found;
  }

  private replaceIn(text: string): string {
    let [kept, from] = ['', 0];
    for (const { at, end, removed } of this.findIn(text)) {
      if (end <= from) continue;
      kept += text.slice(from, at) + this.placeholder(removed);
      from = end;
    }
    return kept + text.slice(from);
  }

  private placeholder(removed: Removed): string {
    if (this.isLearning) return '[removed-0]';
    if (!removed.number) {
      removed.number = this.numbers += 1;
      this.counts.set(removed.kind, (this.counts.get(removed.kind) ?? 0) + 1);
    }
    return `[removed-${removed.number}]`;
  }
}
