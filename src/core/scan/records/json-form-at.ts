import { findJsonForms } from '../../token/json-form';

/** The name of the member whose value starts here, also when the JSON is itself inside a string. */
const MEMBER = /(?<="(protected|payload)\\*"\s?:\s?\\*")/y;
const REACH = 16 * 1024;

export function joseMemberAt(text: string, at: number): string | undefined {
  MEMBER.lastIndex = at;
  return MEMBER.exec(text)?.[1];
}

/** Where the object around `at` opens or closes. A JWS has no brace inside its strings. */
function braceAround(text: string, at: number, step: 1 | -1): number {
  let place = at;
  for (let depth = 1; depth > 0 && Math.abs(place - at) < REACH && text[place] !== undefined;) {
    place += step;
    if (text[place] === '{') depth += step;
    if (text[place] === '}') depth -= step;
  }
  return place;
}

/** The JSON serialisation whose protected header starts at `at`: the object around it, or the one around that. */
export function jsonFormAt(text: string, at: number, header: string): string | undefined {
  const inner = [braceAround(text, at, -1), braceAround(text, at, 1)] as const;
  const formIn = (from: number, to: number) =>
    findJsonForms(
      text
        .slice(Math.max(0, from), to + 1)
        .replace(/\\n/g, ' ')
        .replaceAll('\\', ''),
    ).find((form) => form.includes(header));
  // The outer one first: an entry of its signatures may hold a payload that no verifier reads.
  return formIn(braceAround(text, inner[0], -1), braceAround(text, inner[1], 1)) ?? formIn(...inner);
}
