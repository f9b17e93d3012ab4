import { anyOf, anyWord, sequence } from '../patterns';
import type { Match } from './find-matches';
import { CALLED_AN_ERROR, ERROR_NUMBER, GUESSES, VAGUE_GUESSES, type Guess } from './guesses';
import { isInCode, isOfSomethingElse } from './look-alikes';
import { readValues } from './read-values';
import { findTrace } from './stack-trace';
import type { ErrorMessage, Verifier } from './verifier';

const UNKNOWN: Verifier = { name: 'An unknown verifier', messages: [] };

/** A quick first filter, as most lines of a log have none of these. */
const WORTH_READING = anyOf(
  [
    /aud|iss|exp|claim|token|jw[kst]|assertion|iat|nbf|kid|key|alg|sign|scope/,
    /bearer|auth|credentials|forbidden|40[013]|err/,
  ],
  'i',
);
const OF_AN_ERROR = anyOf(
  [
    /\b(?:err|errors?|exception|fatal|fail\w*|denied|reject(?:s|ed)|refuse[sd]|invalid|40[013])\b/,
    /n't match\b|\bcannot be (?:validated|verified)\b/,
    /"(?:message|msg|detail|reason)"|\bmessage: ["']/,
    /\b(?:gets?|getting|got|returns?|says|gives|shows) (?:an? )?["'`]?(?:unauthori[sz]ed|forbidden)\b/,
  ],
  'i',
);
const OF_A_PERSON = /\b(?:i|we|you|it|my|our|your|here|please|if|when|yesterday)\b/i;
const NOT_AN_ERROR = anyOf(
  [
    /\b(?:no|0|without|not an?) (?:\w+ )?(?:errors?|failures?|mismatch)\b/,
    /\bnot (?:invalid|wrong|missing)\b/,
    /\b(?:works|fixed|solved)\b|[✓✔]/,
    /\b(?:if|when|unless) (?:the|a) (?:token|jwt)(?: \w+)? (?:is|has)\b/,
    /\?\s*$/,
  ],
  'i',
);
const QUOTED_VALUE = /["'`]([^"'`]{1,300})["'`]/;
const LIST_OR_URL = /(\[[^\]]{1,300}\]|\w+:\/\/[^\s,"']{1,300})/;
const EXPECTED = sequence(
  [/\b(?:expected|expecting|wanted|must be|should be)(?: \w+)?:? /, anyOf([QUOTED_VALUE, LIST_OR_URL])],
  'i',
);
const QUOTED_CLAIM = /\bclaim:? ["'`]([\w:/.#-]{1,99})["'`]|["'`]([\w:/.#-]{1,99})["'`] claim\b/i;
const IS_ABSENT = anyWord(
  /missing|is required|has no|not (?:found|present)/,
  /(?:must|should|not) (?:contain|have|include)/,
);
const IS_WRONG = /\b(?:invalid|incorrect|mismatch|unexpected|not (?:valid|allowed|match))\b/i;

/** `JWTIssuedAtFuture` and `invalid_audience` are sentences too. */
const inWords = (line: string) =>
  line.replace(/eyJ[\w.-]+|\w{1,9}:\/\/[^\s"']+/g, 'x').replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_/g, ' ');

/** A line with no word for an error counts only if it is short, like a program's output. */
const looksLikeAnError = (words: string) =>
  !NOT_AN_ERROR.test(words) &&
  !isOfSomethingElse(words) &&
  (OF_AN_ERROR.test(words) || (words.trim().split(/\s+/).length <= 16 && !OF_A_PERSON.test(words)));

function expectedIn(line: string): string[] {
  const [, quoted, bare] = EXPECTED.exec(line) ?? [];
  return readValues(quoted ?? bare ?? '', quoted === undefined);
}

interface Line {
  line: string;
  index: number;
  words: string;
}

const guessed = (
  guessId: string,
  message: Pick<ErrorMessage, 'about' | 'claim'>,
  words: string,
  at: number,
  expected?: string[],
): Match => ({
  message: { says: [], ...message, isGuess: true, mayBePrefix: message.about === 'shape' },
  verifier: UNKNOWN,
  guessId,
  words,
  values: expected ? { expected } : {},
  start: at,
  end: at,
});

function firstGuess(guesses: Guess[], lines: Line[]): Match | undefined {
  for (const { id, about, subject, pattern, beside } of guesses) {
    const found = lines.find(
      ({ line, words }) => pattern.test(words) && beside?.test(words) !== false && !isCode(line),
    );
    if (!found) continue;
    const claim = pattern.exec(found.words)?.slice(1).find(Boolean)?.toLowerCase();
    const expected = about === 'audience' || about === 'issuer' ? expectedIn(found.line) : undefined;
    return guessed(id, { about, claim }, `an error about ${subject}`, found.index, expected);
  }
  return undefined;
}

/** An app's own claim is recognised only by its quotes and the word "claim" next to it. */
function guessOwnClaim(lines: Line[]): Match | undefined {
  for (const { line, index, words } of lines) {
    const name = QUOTED_CLAIM.exec(line)?.slice(1).find(Boolean);
    const about = IS_ABSENT.test(words) ? 'claim-missing' : IS_WRONG.test(words) && 'claim-value';
    // Insurers and storage have claims too, named by number or in other words.
    if (
      name &&
      about &&
      !/\d{3}/.test(name) &&
      CALLED_AN_ERROR.test(words) &&
      !/volume|\bpvc\b/i.test(line) &&
      !isCode(line)
    )
      return { ...guessed('custom-claim', { about }, 'an error about a claim', index), values: { claim: [name] } };
  }
  return undefined;
}

/**
 * Guesses what an error that is not in the catalogue is about. A service's SDK may give only a number or a status,
 * which counts if `takesNumbers` says that the token is for a service.
 */
export function guessRejection(text: string, verifiers: readonly Verifier[], takesNumbers: boolean): Match | undefined {
  const lines = [...text.matchAll(/[^\n]{1,1000}/g)]
    .filter(([line]) => WORTH_READING.test(line))
    .map(({ 0: line, index }) => ({ line, index, words: inWords(line) }))
    .filter(({ words }) => looksLikeAnError(words));
  const trace = findTrace(text, verifiers);
  return (
    firstGuess(GUESSES, lines) ??
    guessOwnClaim(lines) ??
    (trace?.isCrash ? guessed('library-crash', { about: 'crash' }, 'a crash', trace.at) : undefined) ??
    firstGuess(takesNumbers ? [...VAGUE_GUESSES, ERROR_NUMBER] : VAGUE_GUESSES, lines) ??
    (trace && guessed('library-error', { about: 'any' }, 'an error from a JWT library', trace.at))
  );
}

const isCode = (line: string) =>
  /^\s*(?:\/\/|#|at |(?:const|let|var|def|func|class|public|private|throws) )|\);\s*$|\) ?\{\s*$/.test(line) ||
  [...line.matchAll(/[(=]=? ?["'`{]|\(\w|$/g)].some((place) => isInCode(line.slice(0, place.index + place[0].length)));
