import { looksLikeKey } from '../../looks-like-key';
import type { Container, Setting } from '../container';
import { pairsInsideLines, splitLines, type Line } from '../split-lines';

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

const unescape = (text: string) =>
  text.replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, code?: string, letter: string = '') =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
  );

type Reading = Pick<Setting, 'value' | 'variant'>;

/** Loaders differ on escapes and on #, so a value with either is read both ways. */
function readingsOf({ name, raw, quote }: Line): Reading[] {
  const joined = quote ? raw : raw.replace(/\\\n[ \t]*/g, '').trimEnd();
  // A key's escapes are left for its own reader, which says that they had to be repaired.
  if (looksLikeKey(joined)) return [{ value: quote ? joined : joined.replace(/\s#.*/, '') }];
  if (quote?.startsWith('"')) {
    const asDotenv = raw.replace(/\\[nr]/g, unescape);
    return [{ value: asDotenv }, { value: unescape(raw), variant: 'with its escapes read' }];
  }
  if (quote) return [{ value: raw }];
  if (name.includes('.')) return [{ value: unescape(joined) }];
  const value = joined.replace(/(?:^|\s)#.*/, '').trimEnd();
  return [{ value }, { value: value.replace(/#.*/, ''), variant: 'cut at its #, as dotenv reads it' }];
}

const VARIABLE = /^[A-Z][A-Z\d]*(?:_+[A-Z\d]+)+$|^[a-z]{2,}(?:\.[a-z][A-Za-z\d-]+)+$|^(?:SECRET|KEY)$/;

/** On a line by itself, the name must be more than the chance start of a secret that holds = or a colon. */
const isSurelySetting = ({ name, raw, quote, isDeclared }: Line) =>
  isDeclared ||
  quote !== undefined ||
  VARIABLE.test(name) ||
  /^[A-Z]{3,}$/.test(name) ||
  (/^[A-Za-z_.: -]*(?:secret|key|jwt|token|password)[A-Za-z_.-]*(?:64)?$/i.test(name) && /^[^=:]{16,}=*$/.test(raw));

/** .env and .properties files, and the like: INI, TOML, shell scripts and Dockerfiles. */
export const envFile: Container = {
  name: 'file',
  open({ text }) {
    // Base64 ends in =, which leaves no value, so an empty line counts only if its name is a variable's.
    const lines = [...splitLines(text), ...pairsInsideLines(text)].filter(
      ({ name, raw }) =>
        /[^\s=]/.test(raw) ||
        (raw.trim() === '' && (VARIABLE.test(name) || /^(?:[a-z]{2,12}(?:_[a-z]{2,12})+|[A-Z]{3,12})$/.test(name))),
    );
    if (lines.length < 2 && !lines.some(isSurelySetting)) return [];
    const pathOf = ({ section, name }: Line) => (section ? [section, name] : [name]);
    // Only the variables of a .env file are sure to replace each other.
    const last = new Map(lines.filter(({ isCommented }) => !isCommented).map((line) => [pathOf(line).join(), line]));
    return lines.flatMap((line) => {
      const isReplaced = /^[A-Z\d_]+$/.test(line.name) && last.get(pathOf(line).join()) !== line;
      const unusedBecause = line.isCommented
        ? 'is commented out'
        : isReplaced
          ? 'is set again further down'
          : undefined;
      return readingsOf(line)
        .filter(({ value }, index, [first]) => index === 0 || value !== first?.value)
        .map((reading) => ({ path: pathOf(line), ...reading, unusedBecause }));
    });
  },
};
