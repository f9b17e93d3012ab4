import { parse, type ValueNode } from '@humanwhocodes/momoa';
import { parseJson } from '../basics/parse-json';
import type { Finding } from '../vocabulary/finding';
import { pathOf, type Place } from './mistakes';

export interface Position {
  offset: number;
  /** From 1. */
  line: number;
}

/** A repeated member's path has its list indexes after dots. */
const dotted = (path: string) => path.replace(/\[(\d+)\]/g, '.$1');

/** Goes down as far as the path exists, so a missing member is shown at the object that lacks it. */
function offsetIn(node: ValueNode, place: Place, path: string): number | undefined {
  const parts =
    node.type === 'Array'
      ? node.elements.map(({ value, loc }, step) => ({ step, value, loc }))
      : node.type === 'Object'
        ? node.members.map(({ name, value, loc }) => ({ step: 'value' in name ? name.value : name.name, value, loc }))
        : [];
  const part = parts.findLast(({ step }) => `${path}.`.startsWith(`${dotted(pathOf([...place, step]))}.`));
  return part && (offsetIn(part.value, [...place, part.step], path) ?? part.loc.start.offset);
}

/** Where in a profile's text each of its findings is. */
export function locate(text: string, findings: Finding[]): (Position | undefined)[] {
  if (findings.every(({ code }) => code === 'input-too-large')) return [];
  const json = text.replace(/^\ufeff/, ' ');
  const parsed = parseJson(json);
  const root = parsed.ok ? parse(json).body : undefined;
  return findings.map(({ path = '' }) => {
    const offset = parsed.ok ? ((root && offsetIn(root, [], dotted(path))) ?? 0) : parsed.offset;
    return { offset, line: text.slice(0, offset).split(/\r\n?|\n/).length };
  });
}
