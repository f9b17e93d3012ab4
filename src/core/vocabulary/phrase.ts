import { stringify, type Json } from '../basics/json';
import { allOf, oneOf, shorten } from '../basics/words';
import { PAGE_CONTROLS, type Controls } from './controls';

/** A value from the token or the paste. It is written as JSON, and a report may mask it or leave it out. */
export interface Quote {
  quoted: Json;
  /** The claim that it belongs to, when that is not the finding's path. */
  claim?: string;
  /** How many characters are shown. */
  length?: number;
  /** It names no person, so it is never masked. */
  isPlain?: boolean;
}

interface List {
  items: Param[];
  joint: 'and' | 'or' | 'space';
}

/** Plain text is a name or a few words. It passes the gate, and is never masked. */
export type Param = string | number | Quote | Phrase | List;

/** Words with `{{name}}` where the values go. Only `write` turns it into a sentence. */
export interface Phrase {
  template: string;
  params: Readonly<Record<string, Param>>;
}

/** A template's own parameters. Those that start with `@` name a control. */
export type NamesIn<Template extends string> = Template extends `${string}{{${infer Name}}}${infer Rest}`
  ? Exclude<Name, `@${string}`> | NamesIn<Rest>
  : never;

type ParamsFor<Template extends string> = string extends Template
  ? [params?: Phrase['params']]
  : [NamesIn<Template>] extends [never]
    ? []
    : [params: Record<NamesIn<Template>, Param>];

/** The template must be our own words: what comes from the user goes in a parameter. */
export const phrase = <Template extends string>(template: Template, ...[params]: ParamsFor<Template>): Phrase => ({
  template,
  params: params ?? {},
});

export const quote = (quoted: Json, claim?: string, length?: number): Quote => ({ quoted, claim, length });

/** For a value such as a grant_type or a key's curve. The gate must see it whole, before it is cut to length. */
export const quotePlain = (quoted: Json): Quote => ({ quoted, isPlain: true });

export const andList = (items: Param[]): Param => ({ items, joint: 'and' });
export const orList = (items: Param[]): Param => ({ items, joint: 'or' });

/** One sentence after another. Those that are left out leave no gap. */
export const sentences = (...items: (Phrase | false | undefined)[]): Phrase =>
  phrase('{{all}}', { all: { items: items.filter((item) => typeof item === 'object'), joint: 'space' } });

const JOIN = { and: allOf, or: oneOf, space: (items: string[]) => items.join(' ') };

export function write(param: Param, controls: Controls = PAGE_CONTROLS): string {
  if (typeof param !== 'object') return String(param);
  if ('quoted' in param) return shorten(stringify(param.quoted), param.length);
  if ('items' in param) return JOIN[param.joint](param.items.map((item) => write(item, controls)));
  const { template, params } = param;
  return template.replace(/\{\{(@?)(\w+)\}\}/g, (slot, isControl: string, name: string) => {
    const values: Phrase['params'] = isControl ? controls : params;
    return Object.hasOwn(values, name) ? write(values[name] ?? '', controls) : slot;
  });
}

/** The same words, with each text and each quoted value changed. */
export function mapValues({ template, params }: Phrase, change: (value: string | Quote) => Param): Phrase {
  const map = (param: Param): Param => {
    if (typeof param === 'number') return param;
    if (typeof param === 'string' || 'quoted' in param) return change(param);
    return 'items' in param ? { ...param, items: param.items.map(map) } : mapValues(param, change);
  };
  return { template, params: Object.fromEntries(Object.entries(params).map(([name, param]) => [name, map(param)])) };
}
