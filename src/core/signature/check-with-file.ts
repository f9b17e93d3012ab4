import { count } from '../basics/words';
import { isLikely, keyInFile, listNames, mayBeSecret, using } from '../keys/containers/use-entries';
import { fits } from '../keys/key';
import type { Entry, KeyReading, SettingsFile } from '../keys/key-reading';
import type { TokenType } from '../token-types/token-type';
import type { Token } from '../token/token';
import { algorithmOf, keyNeededBy, type Algorithm } from '../vocabulary/algorithms';
import { defineMessages } from '../vocabulary/define-messages';
import { isError, signAgain, type Finding } from '../vocabulary/finding';
import { phrase } from '../vocabulary/phrase';
import { checkWithKeys, type Options } from './check-with-keys';
import { findSigner } from './find-signer';
import { unverified, type SignatureCheck } from './signature-check';
import { SWAPPED_SECRET_REMEDY } from './signing-mistake';

const NO_SECRET = {
  code: 'secret-is-claim',
  remedy: SWAPPED_SECRET_REMEDY,
  certainty: 'proven',
  fix: signAgain('It is signed with the secret'),
} as const;

const messages = defineMessages('file-entry', {
  otherEntry: {
    code: 'signature-mismatch',
    message: 'The token was signed with the value of {{entry}}, not with {{secrets}}.',
    remedy: 'Sign with {{secrets}}. If your server really verifies with {{entry}}, choose it {{@entry}}.',
    certainty: 'proven',
  },
  notNamedAsSecret: {
    code: 'key-not-chosen',
    message: 'The token was signed with the value of {{entry}}, which this {{file}} does not name as a signing secret.',
    remedy: 'If your server really verifies with {{entry}}, choose it {{@entry}}. If not, the token may be forged.',
    aboutKey: true,
  },
  alsoInClaim: {
    ...NO_SECRET,
    message: 'The token was signed with the value of {{entry}}, which also appears in {{claim}}.',
  },
  publicValue: {
    ...NO_SECRET,
    message:
      'The token was signed with the value of {{entry}}, which does not look like a secret, going by its name or value.',
  },
  unused: {
    code: 'signature-mismatch',
    message:
      'The token was signed with {{entry}}, which {{why}}. A server that loads this {{file}} does not use that value.',
    remedy:
      'The signer may still run with its old settings: restart it. Or choose that value {{@entry}}, if it is the right one.',
    certainty: 'proven',
  },
  noneMatches: {
    code: 'signature-mismatch',
    message:
      'The signature does not match {{entries}} in this {{file}}. Either the signer’s key is not in it, or the token changed after signing.',
    remedy: '{{remedy}}',
  },
  noneLikely: {
    code: 'key-not-chosen',
    message:
      'No value in this {{file}} verifies the token, and none is clearly {{needed}}. It may be kept elsewhere, such as in a variable that the file only refers to.',
    remedy: 'Give the key itself, or choose its entry {{@entry}}.',
    aboutKey: true,
  },
});

/** A diagnosis costs about a hundred verifications for each entry. */
const MOST_DIAGNOSED = 6;

// The gate is built once for each reading, and a scan asks for it with every token.
const settled = new WeakMap<Entry, KeyReading>();

function settledOn(entry: Entry, reading: KeyReading, file: SettingsFile): KeyReading {
  const { entered, otherSecrets, isEncrypted } = reading;
  const known = settled.get(entry) ?? {
    ...using(file, [entry]),
    container: { ...file, used: entry.name },
    entered,
    otherSecrets,
    isEncrypted,
  };
  settled.set(entry, known);
  return known;
}

/** The claim that holds this value. One named as a secret is left out: in a claim, that is a leak. */
function claimWith({ role, reading }: Entry, { header, payload }: Token): string | undefined {
  if (role === 'secret' || !reading.secret) return undefined;
  return [...header.members, ...payload.members].find(([, value]) => value === reading.secret?.text)?.[0];
}

/** Anyone can sign with a log level or a database's name, so only the user can say that such a value is the secret. */
function notTheSecret({ name }: Entry, file: SettingsFile): Finding {
  const named = file.entries.filter((entry) => entry.isForTokens && entry.role === 'secret' && !entry.unusedBecause);
  return named.length > 0
    ? messages.otherEntry({ entry: name, secrets: listNames(named, 'or') })
    : messages.notNamedAsSecret({ entry: name, file: file.name });
}

/** Why a value that verifies the token does not make it valid. */
function objectionTo(entry: Entry, token: Token, file: SettingsFile): Finding | undefined {
  const { name, role, unusedBecause } = entry;
  const isChosen = entry === file.chosen;
  const claim = claimWith(entry, token);
  if (claim) return messages.alsoInClaim({ entry: name, claim }, { path: claim });
  if (role === 'public' && !isChosen) return messages.publicValue({ entry: name }, { path: name });
  if (isChosen || isLikely(entry, file) || mayBeSecret(entry, file)) return undefined;
  if (!unusedBecause) return notTheSecret(entry, file);
  return messages.unused({ entry: name, why: phrase(unusedBecause), file: file.name });
}

/** The text in the field is the whole file, so nothing can be stripped from it. */
const ofEntry = (check: SignatureCheck, note: Finding): SignatureCheck => ({
  ...check,
  findings: [
    ...check.findings.map((found) => (found.fix?.kind === 'strip-secret' ? { ...found, fix: undefined } : found)),
    note,
  ],
});

function noneVerifies(check: SignatureCheck, likely: Entry[], tried: number, file: SettingsFile): SignatureCheck {
  const others = tried > likely.length ? `, nor ${count(tried - likely.length, 'other value')}` : '';
  const params = { entries: listNames(likely, 'or') + others, file: file.name };
  const ofFile = ({ remedy, severity, source, details }: Finding) =>
    messages.noneMatches({ ...params, remedy }, { severity, source, details });
  const findings = check.findings
    // What is known of one entry says nothing where another may be meant.
    .filter(({ aboutKey }) => likely.length === 1 || !aboutKey)
    .map((found) => (found.code === 'signature-mismatch' ? ofFile(found) : found));
  return { ...check, findings };
}

function nothingLikely(token: Token, type: TokenType, algorithm: Algorithm, file: SettingsFile): SignatureCheck {
  const { state, findings } = unverified(token, type);
  const none = messages.noneLikely({ file: file.name, needed: phrase(keyNeededBy(algorithm)) });
  return { state, findings: [...findings, none] };
}

async function tryEntries(
  token: Token,
  type: TokenType,
  reading: KeyReading,
  file: SettingsFile,
  options: Options,
): Promise<SignatureCheck> {
  const algorithm = algorithmOf(token.header.object.alg, token.cleanSegments[2]);
  if (!algorithm || !token.header.isWhole || token.isRedacted || type.key.isIssuerOnly)
    return checkWithKeys(token, type, reading, options);
  const check = async (entry: Entry): Promise<SignatureCheck> => checkWithKeys(token, type, entry.reading, options);
  const keysIn = ({ keys }: KeyReading) => keys.filter((key) => fits(key, algorithm));
  const entries = file.chosen ? [file.chosen] : file.entries.filter(({ role }) => role !== 'whole');
  const fitting = entries.filter((entry) => keysIn(entry.reading).length > 0);

  for (const entry of fitting) {
    if (!(await findSigner(token, algorithm, keysIn(entry.reading)))) continue;
    const objection = objectionTo(entry, token, file);
    if (objection) return { state: isError(objection) ? 'invalid' : 'unchecked', findings: [objection] };
    const note = keyInFile.verifies({ entry: entry.name, file: file.name });
    return { ...ofEntry(await check(entry), note), reading: settledOn(entry, reading, file) };
  }
  if (!file.chosen && file.whole && (await findSigner(token, algorithm, keysIn(file.whole))))
    return { ...(await checkWithKeys(token, type, file.whole)), reading: file.whole };

  const likely = entries.filter(
    (entry) => entry === file.chosen || (isLikely(entry, file) && !claimWith(entry, token)),
  );
  const isOfKind = ({ role }: Entry) => (role === 'key') === (algorithm.kty !== 'oct');
  // An entry that is locked or damaged may be the signer's.
  const unread = likely.find((entry) => isOfKind(entry) && entry.reading.keys.length === 0);
  const suspects = likely.filter((entry) => fitting.includes(entry) || (entry.reading.secret && isOfKind(entry)));
  const guesses = fitting.filter((entry) => ['maybe', 'unknown'].includes(entry.role) && !entry.unusedBecause);

  let first: SignatureCheck | undefined;
  for (const entry of [...new Set([...suspects, ...guesses])].slice(0, MOST_DIAGNOSED)) {
    const result = await check(entry);
    first ??= result;
    const proven = result.findings.filter(({ certainty }) => certainty === 'proven');
    if (proven.length === 0) continue;
    // These two hold whichever entry is tried.
    if (proven.some(({ code }) => code === 'secret-is-claim' || code === 'secret-unset'))
      return { state: 'invalid', findings: proven, replays: result.replays };
    const note = keyInFile.showedCause({ entry: entry.name, file: file.name });
    return { ...ofEntry(result, note), reading: settledOn(entry, reading, file) };
  }
  if (first && suspects.length > 0 && !unread) return noneVerifies(first, suspects, fitting.length, file);
  // A file's secrets may be for other things, so they say nothing against a token that needs a key pair.
  const instead =
    unread ?? file.chosen ?? likely.find(({ role, reading }) => role === 'key' && reading.keys.length > 0);
  return instead
    ? ofEntry(await check(instead), keyInFile.taken({ entry: instead.name, file: file.name }))
    : nothingLikely(token, type, algorithm, file);
}

/** Tries each entry of a settings file, and says which one the result is about. */
export async function checkWithFile(
  token: Token,
  type: TokenType,
  reading: KeyReading,
  file: SettingsFile,
  options: Options,
): Promise<SignatureCheck> {
  // A value that was taken for the secret only for want of a better one is none if a claim holds it.
  const isMistaken = !file.chosen && file.entries.some((entry) => isLikely(entry, file) && claimWith(entry, token));
  const check = await tryEntries(token, type, reading, file, options);
  return isMistaken ? { reading: { ...reading, keys: [] }, ...check } : check;
}
