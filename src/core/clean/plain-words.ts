const SYLLABLES = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
const SHORT_WORD = /^(?:by|id|in|to|of|on|is|at|no|up|me|or|as|db|\d+)$/i;
const UNSPEAKABLE = /[b-df-hj-np-tv-xz]{6}|[a-z]{20}|\d{15}/i;
const DATE = /^\d{4}-\d\d-\d\d(?:T\d\d)?$/;

/** Long words have vowels, and few rare letters. */
const isGibberish = (letters: string) =>
  UNSPEAKABLE.test(letters) ||
  (/^[a-z]{10}/i.test(letters) &&
    (letters.replace(/[^aeiouy]/gi, '').length < letters.length / 4.5 || /q[^ul]|[jqxz].*[jqxz]/i.test(letters)));

function isWord(piece: string): boolean {
  if (/^(?:base64url|thumbprints?)$/i.test(piece)) return true;
  const syllables = piece.match(SYLLABLES) ?? [];
  const odd = syllables.filter((each) => (each.length < 3 || !/[aeiouy]/i.test(each)) && !SHORT_WORD.test(each));
  const numbers = syllables.filter((each) => /\d/.test(each));
  // A code such as ERR10223, or a name such as oauth2, has one number. A long one amid letters is no name's.
  const hasOddNumber = numbers.length > 1 || /[a-z]\d{4}|\d{4}[a-z]|^\d+[A-Za-z]{3}/.test(piece);
  const isSplitByNumber = piece.length >= 8 && /\d(?:[a-z]|[A-Z](?![a-z]{2}))/.test(piece);
  return odd.length <= 1 && !hasOddNumber && !isSplitByNumber && !syllables.some(isGibberish);
}

/** Whether a run of letters, digits and dashes reads as words or an error code, and not as something generated. */
export function isPlainRun(run: string): boolean {
  if (run.length < 8 || DATE.test(run)) return true;
  const pieces = run.split(/[^A-Za-z\d]+/);
  const withDigits = pieces.filter((piece) => /\d/.test(piece));
  return withDigits.length < 3 && !/[A-Z][a-z]\d/.test(run) && pieces.every(isWord);
}

const ORDINARY = [
  /^[A-Za-z]?[a-z]{1,15}$|^[A-Z]{1,12}$/,
  /^(?=.{1,15}$)[a-z]+(?:-[a-z]+)+$|^(?=.{1,24}$)(?:[a-z]+(?:_[a-z]+)+|[A-Z]+(?:_[A-Z]+)+)$/,
  /^[A-Za-z]{1,40}(?:Error|Exception)$|^(?:oauth2|base64|sha256)$/,
  // A sentence, a host, a scope or a media type.
  /^[A-Za-z][a-z]*(?:[ .,:/]{1,2}[A-Za-z][a-z]*)+[.!]?$/,
  /^\d{4}-\d\d-\d\d|^1\d{9}(?:\d{3})?$|^[\d.]*\.[\d.]*$|^\d{1,5}$/,
];

/** Whether a value is so ordinary that meeting it again elsewhere means nothing. */
export function isOrdinary(value: string): boolean {
  if (value.length < 6 || (ORDINARY.some((form) => form.test(value)) && !UNSPEAKABLE.test(value))) return true;
  const isPathOrSentence = /^(?:https?:\/)?\/[\w./:-]*$|^\S+ \S+ \S+ /.test(value);
  return isPathOrSentence && (value.match(/[\w-]+/g) ?? []).every(isPlainRun);
}
