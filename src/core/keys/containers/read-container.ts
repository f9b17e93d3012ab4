import { LIMITS } from '../../basics/limits';
import { count, grouped, shorten } from '../../basics/words';
import { algorithmNamed } from '../../vocabulary/algorithms';
import { defineMessages } from '../../vocabulary/define-messages';
import { canSign, PRIVATE_MEMBERS } from '../key';
import {
  NO_KEY,
  unreadable,
  UNREADABLE,
  type Entry,
  type KeyInput,
  type KeyReading,
  type SettingsFile,
} from '../key-reading';
import { looksLikeKey } from '../looks-like-key';
import type { Expectation } from '../read/expectation';
import { readSecret } from '../read/read-secret';
import type { VendorFiles } from '../read/vendor-files';
import type { Setting } from './container';
import { findSettings, MOST_SETTINGS, type Opened } from './find-settings';
import { readEntries } from './read-entries';
import { isNamedForJwts, plainName, roleOf } from './role';
import { isLikely, listNames, using } from './use-entries';

const NOT_CHOSEN = {
  code: 'key-not-chosen',
  remedy: 'To sign, choose one {{@entry}}. To verify, each is tried.',
  aboutKey: true,
} as const;

const messages = defineMessages('settings-file', {
  severalEntries: { ...NOT_CHOSEN, message: 'This {{file}} has several entries that could be the key: {{entries}}.' },
  noEntry: { ...NOT_CHOSEN, message: 'No entry of this {{file}} is named as a secret, or holds a key.' },
  noValue: {
    ...UNREADABLE,
    message: '{{entry}} has no value in this {{file}}, so there is no key to use.',
    remedy: 'Fill it in, or give the file that the server really loads. A server with this file has no secret either.',
  },
  tooManyValues: {
    code: 'input-too-large',
    message: 'This {{file}} has {{amount}} values. Claimcheck reads at most {{limit}}.',
    remedy: 'Give only the part with the key.',
    aboutKey: true,
  },
});

/** These stand in every token, and keep nothing secret. */
const isTrivial = (value: string) =>
  value.length < 4 || /^(?:true|false|null)$/i.test(value) || Boolean(algorithmNamed(value));

/** A key that was not read has no members to go by, so each line of its body stands for it. */
function secretsIn(settings: Setting[], entries: Entry[]): string[] {
  const keys = entries.filter(({ role }) => role === 'key').flatMap(({ reading }) => reading.keys);
  const members = keys.flatMap(({ material }) => [...PRIVATE_MEMBERS, 'k'].flatMap((name) => material[name] ?? []));
  // An issuer or audience stands in every token, and a report must be able to say what the verifier expects.
  const isExpectation = (setting: Setting) =>
    /\b(?:iss|aud|issuers?|audiences?)(?: ur[il])?$/.test(plainName(setting)) && !/[?@]/.test(setting.value);
  const values = settings
    .filter((setting) => !isExpectation(setting))
    .flatMap(({ value }) => {
      if (!looksLikeKey(value)) return value;
      const isPublic = /PUBLIC KEY|CERTIFICATE|\bkty\b/.test(value) && !value.includes('PRIVATE');
      return isPublic ? [] : (value.match(/[\w+/-]{40,}/g) ?? []);
    });
  return [...new Set([...members, ...values])].filter((value) => !isTrivial(value));
}

function notChosen({ name, entries }: SettingsFile, rivals: Entry[]): KeyReading {
  const why =
    rivals.length > 1
      ? messages.severalEntries({ file: name, entries: listNames(rivals) })
      : messages.noEntry({ file: name });
  return { keys: [], summary: `${count(entries.length, 'value')} in this ${name}`, findings: [why] };
}

/** With no token to try them on, an entry is used only if the user chose it or no other could be meant. */
function settle(file: SettingsFile, { takes }: Expectation): KeyReading {
  if (file.chosen) return using(file, [file.chosen]);
  const likely = file.entries.filter((entry) => isLikely(entry, file));
  const keys = likely.filter(({ role }) => role === 'key');
  const wanted = takes && keys.length > 0 ? keys : likely;
  const signers = wanted.filter(
    ({ role, reading }) => role !== 'key' || reading.keys.some(canSign) || reading.isEncrypted,
  );
  if (wanted.length === 0 || signers.length > 1) return notChosen(file, signers);
  const readable = wanted.filter((entry) => entry.reading.keys.length > 0 && !signers.includes(entry));
  return using(file, signers.length + readable.length > 0 ? [...signers, ...readable] : wanted.slice(0, 1));
}

/** A template that was never filled in. No other value may stand in for its secret. */
function notFilledIn({ name, empty }: Opened, entries: Entry[]): KeyReading | undefined {
  const usable = entries.filter(({ role, unusedBecause }) => role !== 'public' && !unusedBecause);
  if (usable.some(({ role }) => role === 'key' || role === 'secret')) return undefined;
  const unset = empty.filter((setting) => !setting.unusedBecause);
  const secrets = unset.filter((setting) => roleOf(setting) === 'secret');
  const meant =
    secrets.find(isNamedForJwts) ??
    (usable.every(({ role }) => role === 'unknown') ? secrets[0] : undefined) ??
    (entries.length === 0 ? empty[0] : undefined);
  if (!meant) return undefined;
  return {
    ...unreadable(messages.noValue({ entry: shorten(meant.path.join('.')), file: name })),
    summary: 'No value',
    // The token may have been signed with that empty value.
    secret: { text: '', encoding: 'text' },
  };
}

/** Undefined when the text is no file of settings, or is one with nothing that could serve here. */
export async function readContainer(
  input: KeyInput,
  expectation: Expectation,
  vendors: VendorFiles,
): Promise<KeyReading | undefined> {
  const { text } = input;
  const opened = await findSettings(text, vendors);
  if (!opened) return undefined;
  const { name, settings } = opened;
  if (settings.length > MOST_SETTINGS) {
    const sizes = { amount: grouped(settings.length), limit: grouped(MOST_SETTINGS) };
    return { ...NO_KEY, findings: [messages.tooManyValues({ file: name, ...sizes })] };
  }
  const all = await readEntries(settings, input, expectation.encoding, vendors);
  const entries = expectation.takes === 'keys-only' ? all.filter(({ role }) => role === 'key') : all;
  const otherSecrets = secretsIn(settings, all);
  const blank = input.entry === undefined ? notFilledIn(opened, all) : undefined;
  if (blank) return { ...blank, entered: { ...input, text: '' }, otherSecrets };
  if (expectation.takes && !entries.some(({ role }) => role === 'key' || role === 'secret')) return undefined;
  // Against all appearances, the text may be a secret from its first character to its last.
  const whole =
    looksLikeKey(text) || text.length > LIMITS.secret
      ? undefined
      : { ...readSecret({ text, encoding: input.encoding ?? expectation.encoding }), entered: input, otherSecrets };
  if (whole && !text.includes('\n')) entries.push({ name: 'the whole text', role: 'whole', reading: whole });
  const file = { name, text, entries, whole, chosen: entries.find((entry) => entry.name === input.entry) };
  return {
    ...settle(file, expectation),
    container: file,
    isEncrypted: entries.some(({ reading }) => reading.isEncrypted),
    // The gate would take all of the text for the key, and report the SDK key in a claim as a leak.
    entered: { ...input, text: '' },
    otherSecrets,
  };
}
