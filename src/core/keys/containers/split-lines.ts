/** One `NAME=value`, as it is written. */
export interface Line {
  section?: string;
  name: string;
  /** Without its quotes. */
  raw: string;
  quote?: string;
  isCommented: boolean;
  /** It has a keyword such as `export`, which no secret would start with. */
  isDeclared: boolean;
}

const COMMAND = '(?:(?:export|declare -x|set|SET|ENV|ARG|const|let|var|Environment=|-e|--env|-) {0,9}(?<=[ =])){1,2}';
/** Such as `private static final String`. */
const MODIFIERS = String.raw`(?:[A-Za-z]{2,10} ){1,4}(?=\w{1,80} = ["'])`;
const KEYWORD = String.raw`${COMMAND}|${MODIFIERS}|\$[eE]nv:|\$`;
/** In a .properties file, a dotted name may be followed by a colon with no space, or by a space alone. */
const SEPARATOR = String.raw`[ \t]{0,80}(?:=>(?= )|(?:: ?string )?=|:(?=[\s"'])|(?<=\.[\w-]{1,80}):(?!\/\/))`;
/** As a vendor's portal or a colleague's message has it: "SDK Secret: …". */
const LABEL = String.raw`(?:[A-Z][A-Za-z]{1,20} ){1,3}(?:[Ss]ecret|[Kk]ey|ID|Token)(?=:)`;
const BLANKS = String.raw`[ \t]{0,80}`;
const COMMENT = String.raw`(?<comment>(?:#{1,9}|\/\/|;|!) {0,9})`;
const NAME = String.raw`(?<before>["']?)(?<name>${LABEL}|[A-Za-z_][\w.:[\]-]{0,120}?)(?<after>["']?)`;
const AFTER_ENV_OR_DOTTED_NAME = String.raw`(?<=ENV \w{1,120}|(?:^|\n)[a-z]{2,20}(?:\.[a-z][\w-]{1,40}){1,9})`;
const SPACE_BEFORE_LAST_WORD = String.raw`[ \t](?=${BLANKS}\S{1,9999}${BLANKS}(?:\n|$))`;
const BEFORE_VALUE = `(?:${SEPARATOR}|${AFTER_ENV_OR_DOTTED_NAME}${SPACE_BEFORE_LAST_WORD})`;
const OPENING = new RegExp(`${BLANKS}${COMMENT}?(?<keyword>${KEYWORD})?${NAME}${BEFORE_VALUE}${BLANKS}`, 'y');
const PEM = String.raw`-----BEGIN [A-Z\d ]{1,40}-----(?:(?!-----)[^]){0,65536}-----END [A-Z\d ]{1,40}-----`;
const SECTION = /\[{1,2}([\w. "-]{1,80})\]{1,2}[ \t]*$/my;

/** The shapes of a value, the most particular first. */
const VALUES = [
  /(?<quote>"""|''')\n?(?<raw>(?:(?!"""|''')[^]){0,65536})\k<quote>/y,
  /<<-?["']?(?<end>[A-Z]{2,20})["']?\n(?<raw>[^<]{0,65536}?)\n[ \t]{0,80}\k<end>$/my,
  /(?<quote>")(?<raw>[^"\\]*(?:\\[^][^"\\]*)*)"(?=[\s,;#]|$)/y,
  /(?<quote>['`"])(?<raw>(?:(?!\k<quote>)[^]){0,65536})\k<quote>(?=[\s,;#]|$)/y,
  /\[\]byte\((?<quote>")(?<raw>[^"\n]*)"\)/y,
  // A PEM with no quotes, which runs on over its line breaks.
  new RegExp(String.raw`(?<raw>(?:\n?${BLANKS}${PEM})+)`, 'y'),
];
/** It ends at the line's end, or where a next variable starts on the same line. */
const BARE = /(?:\\\n|(?!(?:[ ;]|\\\n)(?:export )?[A-Z][A-Z\d]{0,40}_[A-Z\d_]{1,80}=[^=\s]).){0,65536}/y;
const NEXT_VARIABLE = /[ ;](?=(?:export )?[A-Z][A-Z\d_]{1,120}=)/y;

function matchAt(pattern: RegExp, text: string, at: number) {
  pattern.lastIndex = at;
  return pattern.exec(text) ?? undefined;
}

function readValue(text: string, at: number, closingQuote: string) {
  for (const pattern of VALUES) {
    const match = matchAt(pattern, text, at);
    if (match) return { raw: match.groups?.raw ?? '', quote: match.groups?.quote, end: at + match[0].length };
  }
  // In a shell a backslash carries on the command, and in a .properties file the value.
  const bare = matchAt(BARE, text, at)?.[0].split(/ \\\n(?=[ \t]*(?:-[-a-z]|[A-Z_]{2,80}=))/)[0] ?? '';
  const closed = closingQuote ? bare.lastIndexOf(closingQuote) : -1;
  return { raw: closed < 0 ? bare : bare.slice(0, closed), end: at + bare.length };
}

/** Reads what it can, line by line, and passes over the rest. */
export function* splitLines(text: string): Generator<Line> {
  let section: string | undefined;
  for (let at = 0; at < text.length;) {
    section = matchAt(SECTION, text, at)?.[1] ?? section;
    const opening = matchAt(OPENING, text, at);
    if (opening) {
      const { comment, keyword, before = '', name = '', after } = opening.groups ?? {};
      // cmd.exe, systemd and Compose put the quotes around the name and the value together.
      const { end, ...value } = readValue(text, at + opening[0].length, after ? '' : before);
      yield { section, name, ...value, isCommented: Boolean(comment), isDeclared: /\w/.test(keyword ?? '') };
      at = end;
    }
    const isFollowed = opening && !opening.groups?.comment && matchAt(NEXT_VARIABLE, text, at);
    at = isFollowed ? at + 1 : text.indexOf('\n', at) + 1 || text.length;
  }
}

const CONSTANT = String.raw`\bdefine\( ?["'](?<constant>\w{1,80})["'], ?`;
const MEMBER = String.raw`[{,] ?(?<member>[A-Za-z_]\w{0,80}): ?`;
const QUOTED = String.raw`(?<quote>["'])(?<raw>(?:(?!\k<quote>).){1,9999})\k<quote>`;
const INSIDE_A_LINE = new RegExp(`(?:${CONSTANT}|${MEMBER})${QUOTED}`, 'g');

/** PHP's constants, and the members of an object that is written on one line. */
export const pairsInsideLines = (text: string): Line[] =>
  Array.from(text.matchAll(INSIDE_A_LINE), ({ groups: { constant, member = '', quote, raw = '' } = {}, index }) => ({
    name: constant ?? member,
    raw,
    quote,
    isCommented: /(?:^|\n)[ \t]*(?:\/\/|#).*$/.test(text.slice(Math.max(0, index - 200), index)),
    isDeclared: false,
  }));
