import { parse, type ValueNode } from '@humanwhocodes/momoa';
import { ExactNumber, isObject, type Json } from './json';
import { LIMITS } from './limits';

export interface ParsedJson {
  ok: true;
  value: Json;
  /** An object's members in order, duplicates included. */
  members: [string, Json][];
  /** The path of each name that its object holds more than once. The last value is the one in `value`. */
  duplicates: string[][];
}

export interface JsonFault {
  ok: false;
  tooDeep: boolean;
  /** Never quotes the text, which may be a private key. */
  reason: string;
  offset: number;
}

const MANY_BRACKETS = new RegExp(`^(?:[^{[]*[{[]){${LIMITS.jsonDepth}}`);

function isTooDeep(text: string): boolean {
  if (!MANY_BRACKETS.test(text)) return false;
  let depth = 0;
  for (let at = 0; at < text.length; at += 1) {
    const mark = text[at];
    if (mark === '"' || mark === "'") {
      for (at += 1; at < text.length && text[at] !== mark; at += 1) if (text[at] === '\\') at += 1;
    } else if (mark === '/' && text[at + 1] === '/') {
      while (at < text.length && !'\n\r\u2028\u2029'.includes(text.charAt(at))) at += 1;
    } else if (mark === '/' && text[at + 1] === '*') {
      at = text.indexOf('*/', at + 2) + 1 || text.length;
    } else if (mark === '{' || mark === '[') {
      if ((depth += 1) > LIMITS.jsonDepth) return true;
    } else if (mark === '}' || mark === ']') depth -= 1;
  }
  return false;
}

class SyntaxFault extends Error {
  constructor(readonly offset: number) {
    super('not JSON');
  }
}

function build(text: string, root: ValueNode): ParsedJson {
  const duplicates: string[][] = [];
  let members: [string, Json][] = [];
  const valueOf = (node: ValueNode, path: string[]): Json => {
    if (node.type === 'Null') return null;
    if (node.type === 'NaN' || node.type === 'Infinity') throw new SyntaxFault(node.loc.start.offset);
    if (node.type === 'Array')
      return node.elements.map((element, index) => valueOf(element.value, [...path, String(index)]));
    if (node.type === 'Number') {
      const digits = text.slice(node.loc.start.offset, node.loc.end.offset);
      const isStrict = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/.test(digits);
      if (!isStrict && !Number.isFinite(node.value)) throw new SyntaxFault(node.loc.start.offset);
      return isStrict && String(node.value) !== digits ? new ExactNumber(digits) : node.value;
    }
    if (node.type !== 'Object') return node.value;
    const seen = new Map<string, number>();
    const entries = node.members.map(({ name: label, value }): [string, Json] => {
      const name = label.type === 'String' ? label.value : label.name;
      seen.set(name, (seen.get(name) ?? 0) + 1);
      if (seen.get(name) === 2) duplicates.push([...path, name]);
      return [name, valueOf(value, [...path, name])];
    });
    if (node === root) members = entries;
    return Object.fromEntries(entries);
  };
  const value = valueOf(root, []);
  return { ok: true, value, members, duplicates };
}

function faultAt(text: string, error: unknown): JsonFault {
  const reported = (error as { offset?: number }).offset ?? 0;
  const endsEarly = String(error).includes('end of input') || reported >= text.trimEnd().length;
  const offset = endsEarly ? text.trimEnd().length : reported;
  const lines = text.slice(0, offset).split('\n');
  const place = `line ${lines.length}, column ${(lines.at(-1) ?? '').length + 1}`;
  const mark = /[^\w\s]/.test(text.charAt(offset)) ? `“${text.charAt(offset)}”` : 'text';
  const reason = endsEarly
    ? `it ends at ${place} with a bracket or quote still open`
    : `unexpected ${mark} at ${place}`;
  return { ok: false, tooDeep: false, reason, offset };
}

function parseNatively(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

/** `json5` also takes JavaScript literals: bare keys, single quotes, comments, trailing commas. Nothing is evaluated. */
export function parseJson(text: string, mode: 'json' | 'json5' = 'json'): ParsedJson | JsonFault {
  if (isTooDeep(text))
    return { ok: false, tooDeep: true, reason: `it is nested more than ${LIMITS.jsonDepth} deep`, offset: 0 };
  const native = parseNatively(text);
  // Text that survives a round trip has no duplicates and no rounded numbers, so the slower parser has nothing to add.
  if (native !== undefined && JSON.stringify(native) === text) {
    return { ok: true, value: native, members: isObject(native) ? Object.entries(native) : [], duplicates: [] };
  }
  try {
    // The space keeps momoa from looping for ever on a string that ends in a backslash.
    const { body } = parse(`${text} `, { mode: native === undefined ? mode : 'json' });
    // momoa lets raw control characters through, which JSON forbids.
    // eslint-disable-next-line no-control-regex
    if (mode === 'json' && native === undefined) throw new SyntaxFault(Math.max(0, text.search(/[\0-\x1f]/)));
    return build(text, body);
  } catch (error) {
    return faultAt(text, error);
  }
}
