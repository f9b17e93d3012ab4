import { reindent } from '../basics/json';
import { parseJson } from '../basics/parse-json';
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

const LINE =
  /^([ \t]{0,40})(?:export |- )?["']?([A-Za-z_][\w.:[\]-]{0,120}?)["']? {0,40}(?:=|:(?=\s|$))[ \t]*(.{0,1000})$/;
const LIST_ITEM = /^[ \t]{0,40}(?:- +(\S{1,300})|(["'][^"']{1,300}["']),?)$/;
const MOST_LINES = 20_000;

const valuesIn = (text: string) =>
  text
    .replace(/\s#.*|[,;]$/g, '')
    .replace(/\\(?=[:=])/g, '')
    .replace(/^\$\{[\w.-]+:-?(.*)\}$/, '$1')
    .split(/[,[\]]/)
    .map((value) => value.trim().replace(/^["']|["']$/g, ''))
    .flatMap((value) => (/^[{|>]?$|\$/.test(value) ? [] : (known(value) ?? [])));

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
  iss: /(?:\bissuers?(?:(?: base)? ur[il])?|\w iss)(?: \d)?$/,
  aud: /(?:\baudiences?|\w aud)(?: \d)?$/,
  alg: /(?:\balgorithms?|\w algs?)(?: \d)?$/,
};
const TOLERANCE = /\b(?:clock (?:skew|tolerance)|leeway)(?: in)?(?: (?:s|sec|seconds|ms|millis|minutes))?$/;
const OF_JWTS = /jw[kst]|auth|oidc|token|security|bearer|valid/;
/** These have issuers, audiences and algorithms of their own. A decoded token is no setting either. */
const OF_OTHER_THINGS =
  /cert|tls|ssl|otp|mfa|\b2 fa|card|mail|saml|hash|password|cipher|refresh|validate|verify aud$|payload|claims|header/;

const UNIT_SECONDS: Record<string, number> = { ms: 0.001, millis: 0.001, m: 60, min: 60, minutes: 60, h: 3600 };

/** More than this is a number in another unit, or a setting of something else. */
const WIDEST_TOLERANCE = 900;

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

/** A file may set up several verifiers. Where the key's own entry is known, the settings that go with it count. */
function nearestTo(keyName: string | undefined, entries: Entry[]): Entry[] {
  const [prefix] = wordsOf(keyName ?? '').split(' ');
  const own = entries.filter(({ words }) => words.includes('jwt') || words.startsWith(`${prefix} `));
  return own.length > 0 ? own : entries.filter(({ words }) => !keyName || OF_JWTS.test(words) || !words.includes(' '));
}

/** `file` is given when the text is the verifier's own settings. In a paste, a name must speak of tokens. */
export function readVerifierSettings(text: string, file?: { keyName?: string }): VerifierSettings {
  const isFile = file !== undefined;
  const lines = /^\s*\{.*\}\s*$/.test(text) && parseJson(text).ok ? reindent(text) : text;
  const entries = entriesIn(lines).filter(
    (entry) => !OF_OTHER_THINGS.test(entry.words) && (isFile || OF_JWTS.test(entry.words)) && !mayBeCode(entry, isFile),
  );
  const settings: VerifierSettings = { values: {}, names: {} };
  for (const [claim, name] of Object.entries(NAMES)) {
    const named = entries.filter(
      ({ words, values }) => name.test(words) && (claim !== 'alg' || values.every(algorithmNamed)),
    );
    const own = nearestTo(file?.keyName, named);
    // A URL's query may hold a secret, and "any" turns the check off.
    const values = own.flatMap((entry) => entry.values.map((value) => value.replace(/[?#].*/, '')));
    if (values.length === 0 || values.includes('any')) continue;
    // Some libraries take several audiences with spaces between them.
    settings.values[claim] = [
      ...new Set([...values, ...values.flatMap((value) => (claim === 'aud' ? value.split(' ') : []))]),
    ];
    settings.names[claim] = allOf(own.slice(0, 3).map((entry) => shorten(entry.name, 80)));
  }
  const [tolerance] = nearestTo(
    file?.keyName,
    entries.filter(({ words }) => TOLERANCE.test(words)),
  );
  const seconds = tolerance && secondsOf(tolerance);
  return tolerance && seconds !== undefined && seconds <= WIDEST_TOLERANCE
    ? { ...settings, tolerance: { seconds, name: shorten(tolerance.name, 80) } }
    : settings;
}
