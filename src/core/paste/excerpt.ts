const AROUND = 48 * 1024;
const MOST_FAR_LINES = 200;
const LONGEST_LINE = 1000;
/** A word of failure, or an error code of letters and digits before its message. */
const SIGN_OF_AN_ERROR =
  /error|exception|invalid|expired|fail|denied|reject|unauthori[sz]ed|jwt|\b[a-z]{3,6}\d{5,7}:/gi;

/** Where a token starts in a text. One that was wrapped is found by its first line. */
export function positionOf(text: string, token: string): number {
  const at = text.indexOf(token);
  return at >= 0 ? at : text.indexOf(token.slice(0, 16));
}

/**
 * Of a long paste, the part that is searched for a request and an error message: what surrounds the token, and then the last
 * distinct lines elsewhere that sound like an error.
 */
export function excerpt(text: string, token: string): string {
  if (text.length <= 2 * AROUND + token.length) return text;
  const at = Math.max(0, positionOf(text, token));
  const [from, to] = [Math.max(0, at - AROUND), at + token.length + AROUND];
  const rest = `${text.slice(0, from)}\n${text.slice(to)}`;
  const lines = new Map<string, string>();
  const signs = new RegExp(SIGN_OF_AN_ERROR);
  for (let sign; (sign = signs.exec(rest));) {
    const before = rest.slice(Math.max(0, sign.index - 200), sign.index);
    const [after = ''] = rest.slice(sign.index, sign.index + LONGEST_LINE).split('\n', 1);
    lines.set(after.slice(0, 40), before.slice(before.lastIndexOf('\n') + 1) + after);
    signs.lastIndex = sign.index + after.length;
  }
  return [text.slice(from, to), ...[...lines.values()].slice(-MOST_FAR_LINES)].join('\n');
}
