import { formatUtc } from '../basics/time';
import { allOf, count, grouped } from '../basics/words';
import type { EnvironmentCount } from './environments';
import { HOW_TO_EXPORT } from './requests/rules';
import type { SharedValue } from './shared-values';
import type { Summary } from './summary';

const verb = (amount: number, one: string, many: string) => (amount === 1 ? one : many);

/** A key of another kind fails no token, which must not read as a pass. */
export const isKeyOfNoUse = ({ tokens, failing, verified }: Summary): boolean =>
  tokens > 0 && failing === 0 && verified === 0;

/** It says "when seen" only of tokens whose time is known. */
function tokensHeadline(summary: Summary): string {
  const { tokens, failing, failingUntimed, problems, timeNotes } = summary;
  if (tokens === 0) return problems.length > 0 ? 'No token could be read.' : 'There is no token in it.';
  const all = count(tokens, 'distinct token');
  const doubt = timeNotes.some(({ about, isQuestion }) => isQuestion && about === 'zone')
    ? ', if the log is in UTC'
    : '';
  const unverified = isKeyOfNoUse(summary) ? ', but the key verifies no signature' : '';
  if (failing === 0)
    return `No error found in ${problems.length > 0 ? `the ${all} that could be read` : all}${doubt}${unverified}.`;
  const seen = failing - failingUntimed;
  const whenSeen = `${grouped(seen)} of ${all} had an error when seen${doubt}.`;
  if (failingUntimed === 0) return whenSeen;
  const now = `${verb(failingUntimed, 'has', 'have')} an error now, but the time of ${verb(failingUntimed, 'its', 'their')} use is unknown.`;
  return seen === 0
    ? `${grouped(failingUntimed)} of ${all} ${now}`
    : `${whenSeen} ${grouped(failingUntimed)} more ${now}`;
}

/** The rejected requests come first: tokens with no error must not read as a pass beside them. */
export function headlineOf(summary: Summary): string {
  const { rejected } = summary.requestCounts;
  if (rejected === 0) return tokensHeadline(summary);
  const requests = `${count(rejected, 'request')} ${verb(rejected, 'was', 'were')} rejected.`;
  return summary.failing > 0 || isKeyOfNoUse(summary) ? `${requests} ${tokensHeadline(summary)}` : requests;
}

export const STRIPPED = `This HAR has no Authorization or Cookie header, so the browser has probably stripped them. ${HOW_TO_EXPORT}`;

function filesSentence({ files }: Summary): string | false {
  const formats = allOf([...new Set(files.map(({ format }) => format))]);
  return (
    files.length > 0 &&
    `${files.length > 1 ? `${count(files.length, 'file')} were` : `${files[0]?.name} was`} read as ${formats}.`
  );
}

function signatureSentences({ tokens, verified, profile }: Summary): (string | false)[] {
  const ofAll = (amount: number) => `${grouped(amount)} of ${count(tokens, 'signature')}`;
  const ofKey = verified !== undefined && `The key verifies ${ofAll(verified)}.`;
  const withoutProfile = ofKey || 'Signatures were not checked.';
  if (!profile) return [withoutProfile];
  const { name, checked, unchecked, unfetched } = profile;
  return [
    `The profile ${name} was used.`,
    checked > 0 ? ofKey : withoutProfile,
    checked > 0 && `The profile’s keys verify ${ofAll(profile.verified)}.`,
    checked > 0 && unchecked > 0 && `${count(unchecked, 'signature')} ${verb(unchecked, 'was', 'were')} not checked.`,
    unfetched.length > 0 && `The keys of ${allOf(unfetched)} are at a jwksUri, and have not been fetched.`,
  ];
}

export const environmentName = (name: string | null): string => name ?? 'No known environment';

export const environmentTally = ({ tokens, failing }: EnvironmentCount): string =>
  `${count(tokens, 'token')}, ${failing === 0 ? 'none' : grouped(failing)} failing`;

/** How the files and their times were read, and what was checked. The open questions are left to `timeNotes`. */
export function notesOf(summary: Summary): string[] {
  const { tokens, untimed, files, timeNotes } = summary;
  const { overcome, isStripped } = summary.requestCounts;
  return [
    filesSentence(summary),
    overcome > 0 && `${count(overcome, 'request')} failed at first and succeeded on a retry, which is no failure.`,
    ...timeNotes.map(({ text, isQuestion }) => !isQuestion && text),
    untimed > 0 &&
      `${count(untimed, 'token')} had no time in the log and ${verb(untimed, 'was', 'were')} checked at the current time.`,
    ...(tokens > 0 ? signatureSentences(summary) : []),
    tokens === 0 &&
      !isStripped &&
      summary.requestCounts.rejected === 0 &&
      files.some(({ format }) => format.includes('HAR')) &&
      'Browsers strip Authorization headers and cookies from a sanitised HAR: export it with sensitive data.',
  ].filter((note) => note !== false);
}

function sharedSentence({ name, value, cause, failing, among, sound }: SharedValue): string {
  const share = failing === among ? `All ${grouped(among)}` : `${grouped(failing)} of the ${grouped(among)}`;
  const tokens = cause ? `tokens that fail because ${cause.clause}` : 'failing tokens';
  const others =
    sound === 0 ? 'no passing token has' : `only ${count(sound, 'passing token')} ${verb(sound, 'has', 'have')}`;
  return `${share} ${tokens} have ${name} ${value}, which ${others}.`;
}

/** Of the commonest cause whose rate rose. */
function onsetSentences(timeline: Summary['timeline']): string[] {
  const causes = timeline?.failing ?? [];
  const risen = causes.find(({ began }) => began !== undefined);
  if (risen?.began === undefined) return [];
  const which = risen === causes[0] ? 'The most common failure' : 'One failure';
  const failures = causes.length > 1 ? `${which}, that ${risen.label},` : 'The failures';
  return [`${failures} began at ${formatUtc(risen.began)}.`];
}

/** What points at a cause: when it began, what the failing tokens share, and rejections that no token explains. */
export function cluesOf({ timeline, shared, refusedSound, verified, profile }: Summary): string[] {
  const elsewhere =
    verified === undefined && profile?.unchecked !== 0 ? 'Give the key to check the signatures, or open' : 'Open';
  return [
    ...onsetSentences(timeline),
    ...shared.map(sharedSentence),
    ...(refusedSound > 0
      ? [
          `${count(refusedSound, 'token')} with no error ${verb(refusedSound, 'was', 'were')} rejected with HTTP 401 or 403 anyway. ${elsewhere} one in the inspector with the server’s message.`,
        ]
      : []),
  ];
}
