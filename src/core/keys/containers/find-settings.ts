import { asText, isObject, type Json } from '../../basics/json';
import { INVISIBLE } from '../../basics/text-file';
import { discoveryIn } from '../discovery/discovery-document';
import { looksLikeKey } from '../looks-like-key';
import { isJwk } from '../read/read-key-set';
import type { VendorFiles } from '../read/vendor-files';
import { containersWith } from './all-containers';
import type { Setting } from './container';
import { flatten, isJwkOrSet } from './flatten';
import { parseDocuments } from './parse-documents';
import { roleOf } from './role';

/** A .env file in a Secret in an annotation is as deep as real files go. */
const DEEPEST = 3;
export const MOST_SETTINGS = 20_000;

/** `${NAME:fallback}` in a Java application's settings, `${NAME:-fallback}` in a shell or Compose. */
const WITH_FALLBACK = /^\$\{[\w.-]{1,120}:-?([^?].*)\}$/s;

export interface Opened {
  name: string;
  settings: Setting[];
  /** Those that are named, but have no value. */
  empty: Setting[];
}

/** JSON with a reader of its own: a vendor's key file, a discovery document, a JWK, or a key set of any shape. */
function isKeyItself(json: Json, { keyFiles }: VendorFiles): boolean {
  if (Array.isArray(json)) return json.some(isJwkOrSet);
  if (!isObject(json)) return false;
  const hasKeys =
    'keys' in json && !(isObject(json.keys) && !isJwk(json.keys) && Object.values(json.keys).some(asText));
  if (hasKeys || isJwk(json) || keyFiles.some(({ open }) => open?.(json))) return true;
  return (
    (discoveryIn(json) !== undefined || Object.values(json).flat().some(isJwkOrSet)) &&
    flatten(json).every((setting) => looksLikeKey(setting.value) || roleOf(setting) !== 'secret')
  );
}

const isEmpty = ({ value }: Setting) => value.replace(INVISIBLE, '').trim() === '';

async function openOnce(given: string, vendors: VendorFiles): Promise<Opened | undefined> {
  const text = given.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const source = { text, documents: await parseDocuments(text) };
  if (/^\s*(?:[{[]|\/[/*])/.test(text) && isKeyItself(source.documents[0] ?? null, vendors)) return undefined;
  let blank: Opened | undefined;
  for (const { name, open } of containersWith(vendors.containers)) {
    const all = open(source);
    const settings = all.filter((setting) => !isEmpty(setting));
    const empty = all.filter(isEmpty);
    if (settings.length > 0) return { name, settings, empty };
    if (empty.length > 0 && !looksLikeKey(text)) blank ??= { name, settings, empty };
  }
  return blank;
}

/** Files hold other files: JSON in a string, a .env file in a Secret, NAME=value in a list. */
async function withInner(setting: Setting, vendors: VendorFiles, depth: number): Promise<Setting[]> {
  const { path, value, unusedBecause } = setting;
  const fallback = WITH_FALLBACK.exec(value)?.[1];
  if (fallback) return [{ ...setting, value: fallback, variant: 'its fallback' }];
  if (value.startsWith('base64:'))
    return [setting, { ...setting, value: value.slice('base64:'.length), encoding: 'base64', variant: 'decoded' }];
  const inner = /[=:>]/.test(value) && depth < DEEPEST ? await findSettings(value, vendors, depth + 1) : undefined;
  if (!inner?.settings.length) return [setting];
  const settings = inner.settings.map((each) => ({
    ...each,
    path: [...path, ...each.path],
    unusedBecause: unusedBecause ?? each.unusedBecause,
  }));
  const role = roleOf(setting);
  const isFile = /^\s*[{<]|\n./.test(value) || looksLikeKey(value);
  if (isFile || (role !== 'secret' && role !== 'maybe' && /^[A-Z][A-Z\d_]*=/.test(value))) return settings;
  // What reads as NAME=value may as well be a secret that holds =.
  if (role !== 'secret') return [setting, ...settings];
  return [setting, ...settings.map((each) => ({ ...each, unusedBecause: 'is only a part of a value' }))];
}

/** Every value in a settings file. Undefined for other text, and for a key that merely has such lines around it. */
export async function findSettings(text: string, vendors: VendorFiles, depth = 0): Promise<Opened | undefined> {
  const opened = await openOnce(text, vendors);
  if (!opened || opened.settings.length > MOST_SETTINGS) return opened;
  const settings = (await Promise.all(opened.settings.map((setting) => withInner(setting, vendors, depth)))).flat();
  if (!looksLikeKey(text) || settings.some(({ value }) => looksLikeKey(value))) return { ...opened, settings };
  if (!settings.some((setting) => roleOf(setting) === 'secret')) return undefined;
  return { ...opened, settings: [...settings, { path: ['the key with no name'], value: text }] };
}
