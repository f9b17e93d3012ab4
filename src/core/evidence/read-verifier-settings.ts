import { allOf, shorten, wordsOf } from '../basics/words';
import { algorithmNamed } from '../vocabulary/algorithms';
import { known } from './requests/request';

/** What a .env, YAML or .properties file says that the verifier expects. */
export interface VerifierSettings {
  /** By claim: `iss`, `aud` and `alg`. */
  values: Record<string, string[] | undefined>;
  /** The entry that each is from. */
  names: Record<string, string | undefined>;
  tolerance?: { seconds: number; name: string };
}

interface Entry {
  name: string;
  /** Its name and those above it, as lower-case words. */
  words: string;
  values: string[];
  isQuoted: boolean;
}

const LINE = /^([ \t]{0,40})(?:export |- )?["']?([A-Za-z_][\w.:[\]-]{0,120}?)["']? ?(?:=|:(?=\s|$))[ \t]*(.{0,1000})$/;
const LIST_ITEM = /^[ \t]{0,40}(?:- +(\S{1,300})|(["'][^"']{1,300}["']),?)$/;
const MOST_LINES = 20_000;

const valuesIn = (text: string) =>
  text
    .replace(/\s#.*|[,;]$/g, '')
    .replace(/^\$\{[\w.-]+:-?(.*)\}$/, '$1')
    .split(/[,[\]]/)
    .map((value) => value.trim().replace(/^["']|["']$/g, ''))
    .flatMap((value) => (value === '' || /^[{|>]$/.test(value) ? [] : (known(value) ?? [])));

function entriesIn(text: string): Entry[] {
  const entries: Entry[] = [];
  let above: { indent: number; name: string }[] = [];
  for (const line of text.split(/\r?\n/, MOST_LINES)) {
    const [, spaces = '', own, value = ''] = LINE.exec(line.trimEnd()) ?? [];
    const item = LIST_ITEM.exec(line.trimEnd())?.slice(1).find(Boolean);
    if (item && !own) entries.at(-1)?.values.push(...valuesIn(item));
    if (!own) continue;
    above = [...above.filter(({ indent }) => indent < spaces.length), { indent: spaces.length, name: own }];
    const name = above.map((each) => each.name).join('.');
    entries.push({ name, words: wordsOf(name), values: valuesIn(value), isQuoted: /^\[? ?["']/.test(value) });
  }
  return entries.filter(({ values }) => values.length > 0);
}

const NAMES = {
  iss: /(?:\bissuers?(?: ur[il])?|\w iss)(?: \d)?$/,
  aud: /(?:\baudiences?|\w aud)(?: \d)?$/,
  alg: /(?:\balgorithms?|\w algs?)(?: \d)?$/,
};
const TOLERANCE = /\b(?:clock (?:skew|tolerance)|leeway)(?: in)?(?: (?:s|sec|seconds|ms|millis|minutes))?$/;
const OF_JWTS = /jw[kst]|auth|oidc|token|security|bearer|valid/;
/** These have issuers, audiences and algorithms of their own. A decoded token is no setting either. */
const OF_OTHER_THINGS =
  /cert|tls|ssl|otp|mfa|\b2 fa|card|mail|saml|hash|password|cipher|refresh|validate|verify aud|payload|claims|header/;

const UNIT_SECONDS: Record<string, number> = { ms: 0.001, millis: 0.001, m: 60, min: 60, minutes: 60, h: 3600 };

function secondsOf({ values: [text = ''], words }: Entry): number | undefined {
  const clock = /^(\d\d):(\d\d):(\d\d)$/.exec(text);
  if (clock) return clock.slice(1).reduce((sum, part) => sum * 60 + Number(part), 0);
  const [, amount, unit] = /^(?:PT)?(\d{1,9}) ?([a-z]{0,7})$/i.exec(text) ?? [];
  return amount === undefined
    ? undefined
    : Number(amount) * (UNIT_SECONDS[unit?.toLowerCase() || (words.split(' ').at(-1) ?? '')] ?? 1);
}

/** In code, a value with no quotes is a variable, a call or a type. */
const NAME_IN_CODE = /^(?:[a-z]+[A-Z]\w+|[A-Z_]+|string|str|true|false|null|None)$/;
const MEMBER_IN_CODE = /^(?:this|self|config|settings|process|options)\.|[()\s]/;
const mayBeCode = ({ values, isQuoted }: Entry, isFile: boolean) =>
  values.some(
    (value) =>
      /["'`{]|%s/.test(value) || (!isQuoted && (MEMBER_IN_CODE.test(value) || (!isFile && NAME_IN_CODE.test(value)))),
  );

/** `isFile` says that the text was given as the verifier's own settings. In a paste, the name must speak of tokens. */
export function readVerifierSettings(text: string, isFile: boolean): VerifierSettings {
  const entries = entriesIn(text).filter(
    (entry) => !OF_OTHER_THINGS.test(entry.words) && (isFile || OF_JWTS.test(entry.words)) && !mayBeCode(entry, isFile),
  );
  const settings: VerifierSettings = { values: {}, names: {} };
  for (const [claim, name] of Object.entries(NAMES)) {
    const own = entries.filter(
      ({ words, values }) => name.test(words) && (claim !== 'alg' || values.every(algorithmNamed)),
    );
    // A URL's query may hold a secret, and "any" turns the check off.
    const values = own.flatMap((entry) => entry.values.map((value) => value.replace(/[?#].*/, '')));
    if (values.length === 0 || values.includes('any')) continue;
    settings.values[claim] = [...new Set(values)];
    settings.names[claim] = allOf(own.slice(0, 3).map((entry) => shorten(entry.name, 80)));
  }
  const tolerance = entries.find(({ words }) => TOLERANCE.test(words));
  const seconds = tolerance && secondsOf(tolerance);
  return tolerance && seconds !== undefined
    ? { ...settings, tolerance: { seconds, name: shorten(tolerance.name, 80) } }
    : settings;
}
