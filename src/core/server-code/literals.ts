import { ExactNumber, isObject, type Json } from '../basics/json';
import type { Computed, Member, Recipe, Value } from './recipe';

/** How a language writes values. */
export interface Syntax {
  text: (text: string) => string;
  number: (digits: string) => string;
  constant: (value: boolean | null) => string;
  list: (items: string[]) => string;
  entry: (name: string, value: string) => string;
  object: (entries: string, names: string[]) => string;
  parameter: (name: string) => string;
  setting: (name: string) => string;
  computed: Record<Computed, string>;
  indent: string;
  trailingComma: string;
}

const UNSEEN = /[\p{C}\p{Zl}\p{Zp}]/gu;

const escapeUnits = (character: string) =>
  character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** JSON's escapes mean the same in JavaScript, Python and Java. What would not show in an editor is escaped too. */
export const quote = (text: string, alsoEscaped = UNSEEN): string =>
  JSON.stringify(text).replace(alsoEscaped, escapeUnits);

export function literal(value: Json, syntax: Syntax): string {
  if (typeof value === 'string') return syntax.text(value);
  if (typeof value === 'number') return syntax.number(String(value));
  if (value instanceof ExactNumber) return syntax.number(value.digits);
  if (Array.isArray(value)) return syntax.list(value.map((item) => literal(item, syntax)));
  if (!isObject(value)) return syntax.constant(value);
  return syntax.object(
    Object.entries(value)
      .map(([name, item]) => syntax.entry(name, literal(item, syntax)))
      .join(', '),
    Object.keys(value),
  );
}

export function expression(value: Value, syntax: Syntax, depth: number): string {
  if ('computed' in value) return syntax.computed[value.computed];
  if ('parameter' in value) return syntax.parameter(value.parameter);
  if ('setting' in value) return syntax.setting(value.setting);
  return 'members' in value ? objectOf(value.members, syntax, depth) : literal(value.literal, syntax);
}

/** An object with a member on each line, for a statement that is `depth` indents deep. */
export function objectOf(members: Member[], syntax: Syntax, depth: number): string {
  if (members.length === 0) return syntax.object('', []);
  const lines = members.map(
    (member) => syntax.indent.repeat(depth + 1) + syntax.entry(member.name, expression(member, syntax, depth + 1)),
  );
  const names = members.map(({ name }) => name);
  return syntax.object(`\n${lines.join(',\n')}${syntax.trailingComma}\n${syntax.indent.repeat(depth)}`, names);
}

/** A label may be a profile's. In PHP `?>` would end the comment, and in Java `\u000a` would. */
const asComment = (text: string) => text.replaceAll('’', "'").replace(/[^ -~]|[\\<>*]/g, '_');

/** The comment that opens a file. It holds nothing that the user typed, and only ASCII. */
export const preamble = ({ settings, parameters }: Recipe, mark: string): string =>
  [
    'Set these in the environment:',
    ...settings.map(({ name, holds }) => `  ${name}: ${asComment(holds)}`),
    ...(parameters.length > 0 ? ["Take the arguments from your app's own sign-in, never from the request."] : []),
  ]
    .map((line) => `${mark} ${line}`)
    .join('\n');

export const THUMBPRINT_COMMENT = "The key's RFC 7638 thumbprint, so that a new key gets a new kid.";

export const plus = (amount: number): string => (amount === 0 ? '' : ` ${amount < 0 ? '-' : '+'} ${Math.abs(amount)}`);

/** Joins the lines that apply. */
export const lines = (...all: (string | false)[]): string => all.filter((line) => line !== false).join('\n');
