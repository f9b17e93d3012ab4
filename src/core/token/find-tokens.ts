import { textFromBase64 } from '../basics/bytes';
import { findJsonForms } from './json-form';
import { HEADER_MEMBER, headerText, namesUnencoded } from './parse-token';
import { TokenReader } from './token-reader';
import { nameSurroundings, unwrap, type Unwrapped } from './wrappings';

export interface FoundToken {
  text: string;
  /** Names what was taken off to get at it. A function, since it searches the paste again. */
  takenOff: () => string[];
}

/** How `{"`, `{ "`, `{'` and `{` before a line break start in base64. */
export const TOKEN_START = /e(?:yJ|yA[gi]|yd|wo[gJi]|w0K)/g;

/** The end of a header, a payload and a signature. A signed cookie has a name or nothing before its JSON. */
const WITHOUT_ITS_START =
  /(?<![\w.-])(?=[\w-]{0,30}[A-Z])[\w-]{16,2000}\.eyJ[\w-]{8,20000}\.[\w-]{43,2000}(?![\w-]|\.\w)/;
const THREE_PARTS = /^([\w-]+)\.[\w-]+\.[\w-]+$/;
const BARE_TOKEN = /^[\w-]+(?:\.[\w-]*){2,}$/;

/** Base64 JSON is common outside tokens too, as in paging cursors and signed cookies. */
export function looksLikeToken(candidate: string): boolean {
  const [first = '', second = '', third] = candidate.replace(/b'|'/g, '').replaceAll(' ', '+').split('.', 3);
  return HEADER_MEMBER.test(textFromBase64(first)) || (third !== undefined && second.startsWith('ey'));
}

function takenOff(
  { text, layers }: Unwrapped,
  token: string,
  start: number,
  end: number,
  wasWrapped: boolean,
): string[] {
  const asFound = text.slice(start, end);
  const inside = layers.filter(({ before }) => !before.includes(asFound)).map(({ name }) => name);
  const around = text.trim() === asFound.trim() ? [] : [nameSurroundings(text.slice(0, start))];
  const outside = inside.length + around.length === 0 ? layers.map(({ name }) => name) : [];
  return [
    ...around,
    ...inside,
    ...outside,
    ...(wasWrapped && asFound !== token ? ['line breaks or spaces inside it'] : []),
  ];
}

/** Text that is one run of token characters is the token as it stands, however damaged. */
function asBareToken(text: string): string | undefined {
  const usualHeader = THREE_PARTS.exec(text)?.[1];
  if (usualHeader && HEADER_MEMBER.test(headerText(usualHeader))) return text;
  const [first = '', second = '', ...rest] = text.split('.', 4);
  if (!/^[\w-]+$/.test(first)) return undefined;
  // An unencoded payload may hold any character.
  if (namesUnencoded(first) && /^[\w-]+\..*\.[\w-]+$/s.test(text)) return text;
  if (rest.length === 0)
    return /^ey[\w-]{4,}(?:\.[\w-]*)?$/.test(text) && headerText(first).startsWith('{') ? text : undefined;
  if (!BARE_TOKEN.test(text) || text.endsWith('..') || text.includes('...')) return undefined;
  if (rest.length > 1 && /\.[A-Z]?[a-z]*$/.test(text)) return undefined;
  if (HEADER_MEMBER.test(headerText(first))) return text;
  const start = first.search(TOKEN_START);
  const hasPrefix = start > 0 && HEADER_MEMBER.test(textFromBase64(first.slice(start)));
  return !hasPrefix && rest.length === 1 && second.startsWith('eyJ') ? text : undefined;
}

/** The distinct tokens in a text, in order, whole or damaged. Linear in the text's length. */
export function findTokens(pasted: string, most = Infinity): FoundToken[] {
  const bare = asBareToken(pasted.trim());
  if (bare) return [{ text: bare, takenOff: () => [] }];
  const jsonForms = findJsonForms(pasted).slice(0, most);
  const others =
    jsonForms.length > 1 ? ['its other signatures or recipients, each of which is checked only when chosen'] : [];
  if (jsonForms.length > 0) return jsonForms.map((text) => ({ text, takenOff: () => others }));

  const unwrapped = unwrap(pasted);
  const { text } = unwrapped;
  const reader = new TokenReader(text);
  const found = new Map<string, FoundToken>();
  const starts = new RegExp(TOKEN_START);
  let retries = 1000;
  for (let match; found.size < most && (match = starts.exec(text));) {
    const hasPythonHeader =
      text.startsWith("b'", match.index - 2) && /^[\w+/=-]+'\./.test(text.slice(match.index, match.index + 2000));
    const start = hasPythonHeader ? match.index - 2 : match.index;
    const { token, end, wasWrapped } = reader.read(start);
    const isToken = looksLikeToken(token);
    // A false start may have swallowed a real token. Going back is rationed, to stay linear.
    if (isToken || end - start > 4000 || (retries -= 1) < 0) starts.lastIndex = Math.max(end, starts.lastIndex);
    if (!isToken || found.has(token)) continue;
    found.set(token, { text: token, takenOff: () => takenOff(unwrapped, token, start, end, wasWrapped) });
  }
  const headless = found.size === 0 ? WITHOUT_ITS_START.exec(text) : null;
  if (!headless) return [...found.values()];
  return [{ text: headless[0], takenOff: () => [nameSurroundings(text.slice(0, headless.index))] }];
}
