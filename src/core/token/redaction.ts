const WORD = String.raw`(?:redacted|removed|masked|hidden|filtered|saniti[sz]ed|scrubbed|censored|omitted|stripped)`;
const PHRASE = String.raw`(?:(?:sig|signature)[_ -]?${WORD}|${WORD}(?:[_ -]?(?:sig|signature))?|signature)`;
const MARKED = String.raw`[[<({*_-]{0,8}${PHRASE}(?:-\d{1,9})?[\]>)}*_-]{0,8}`;

/** What a sanitiser leaves in a signature's place. Any of these is far too regular to be a real one's start. */
const REDACTION = new RegExp(String.raw`(?:${MARKED}|\*{3,}|x{3,}|[█•]{3,})(?![\w-])`, 'iy');

export function redactionAt(text: string, at: number): string | undefined {
  REDACTION.lastIndex = at;
  return REDACTION.exec(text)?.[0];
}
