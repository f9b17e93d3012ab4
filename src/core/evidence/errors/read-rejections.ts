import type { TokenType } from '../../token-types/token-type';
import { matchCodes, matchWords, type Match } from './find-matches';
import { guessRejection } from './guess-rejection';
import type { Verifier } from './verifier';

/** One message found in a text. */
export interface Rejection extends Match {
  /** The verifier's name, unless others use the same words. */
  speaker: string;
}

const overlap = (a: Match, b: Match) => a.start < b.end && b.start < a.end;
const length = ({ start, end }: Match) => end - start;
const wordCount = ({ words }: Match) => words.split(' ').length;
const isNumber = ({ words }: Match) => /^\d+$/.test(words);
const isSpecific = ({ message }: Match) => message.about !== 'any';

/** One library's two words may be just how another's sentence starts. */
const introduces = (short: Match, long: Match) =>
  wordCount(short) === 2 && wordCount(long) > 4 && long.start > short.end && long.start - short.end < 20;

/** A profile may explain a built-in message, alone or after a code. That must not hide the built-in diagnosis. */
const restates = (team: Match, known: Match) =>
  team.verifier.isTeams === true &&
  !known.verifier.isTeams &&
  team.end === known.end &&
  wordCount(team) <= wordCount(known) + 1;
const competes = (a: Match, b: Match) => overlap(a, b) && !restates(a, b) && !restates(b, a);

/** Each stretch of the text goes to the first match that covers it, and each message counts once. */
function withoutOverlaps(matches: Match[]): Match[] {
  const placed: Match[] = [];
  for (const match of matches) if (!placed.some((other) => competes(other, match))) placed.push(match);
  return placed.filter((match) => placed.find(({ message }) => message === match.message) === match);
}

function readKnown(text: string, verifiers: readonly Verifier[], type: TokenType | undefined): Rejection[] {
  const takesToken = ({ types }: Verifier) => Boolean(type && types?.includes(type.id));
  const found = [
    ...matchWords(text, verifiers),
    ...matchCodes(text, verifiers, (verifier) => !type || takesToken(verifier)),
  ];
  const isAboutService = ({ verifier }: Match) => {
    const own = found.filter((other) => other.verifier === verifier);
    return takesToken(verifier) || verifier.mark?.test(text) || (own.some(isNumber) && !own.every(isNumber));
  };
  // When verifiers share their words, prefer the service that the paste is about, then any library, then another service.
  const fit = (match: Match) => (!match.verifier.types ? 1 : isAboutService(match) ? 2 : 0);
  const repeatsService = (match: Match) =>
    fit(match) === 1 &&
    Object.keys(match.values).length === 0 &&
    found.some(
      (other) => takesToken(other.verifier) && overlap(other, match) && other.message.about === match.message.about,
    );
  // Beside a token, another service's words and numbers could come from anywhere.
  const all = found
    .filter((match) => (!type || fit(match) > 0) && !repeatsService(match))
    .sort((a, b) => length(b) - length(a) || fit(b) - fit(a) || Number(b.isExact) - Number(a.isExact));

  const kept = withoutOverlaps(all).filter(
    (match, _, others) => !others.some((other) => isSpecific(other) && introduces(match, other)),
  );
  // A vague message adds nothing to a specific one.
  const specific = kept.filter(isSpecific);
  const inner = specific.filter(({ message }) => !message.isWrapper);
  const isShared = (match: Match) =>
    fit(match) < 2 &&
    all.some((other) => other.verifier !== match.verifier && overlap(other, match) && length(other) === length(match));
  // "Access token is expired" only ends in a library's message, "token is expired".
  const isSentencesEnd = (match: Match) =>
    fit(match) === 1 &&
    /^[a-z]+(?: [a-z]+){1,2}$/.test(match.words) &&
    /\b(?:access|id|auth|the|your) $/i.test(text.slice(Math.max(0, match.start - 8), match.start));
  const vagueness = (match: Match) => Number(Boolean(match.message.isCatchAll)) - fit(match) / 10;
  return ([inner, specific].find((list) => list.length > 0) ?? kept)
    .sort((a, b) => vagueness(a) - vagueness(b))
    .map((match) => ({
      ...match,
      speaker:
        isShared(match) || isSentencesEnd(match) || /^An? /.test(match.verifier.name)
          ? 'The verifier'
          : match.verifier.name,
    }));
}

/** The messages in a text, the most specific first. `type` is the token's, or undefined when there is none. */
export function readRejections(text: string, verifiers: readonly Verifier[], type?: TokenType): Rejection[] {
  const known = readKnown(text, verifiers, type);
  if (known.some((rejection) => isSpecific(rejection) || rejection.verifier.types)) return known;
  const guess = guessRejection(
    text,
    verifiers,
    verifiers.some(({ types }) => type && types?.includes(type.id)),
  );
  return guess && (isSpecific(guess) || (type && known.length === 0)) ? [{ ...guess, speaker: 'The verifier' }] : known;
}

export const claimOf = ({ message, values }: Rejection): string | undefined =>
  (values.claim ?? values.claims)?.[0] ?? message.claim ?? { audience: 'aud', issuer: 'iss' }[message.about as string];
