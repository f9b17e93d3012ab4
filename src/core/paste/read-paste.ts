import { LIMITS } from '../basics/limits';
import { looksLikeKey } from '../keys/looks-like-key';
import { findTokens, type FoundToken } from '../token/find-tokens';
import { defineMessages } from '../vocabulary/define-messages';
import { tooLarge, type Finding } from '../vocabulary/finding';
import { andList, phrase } from '../vocabulary/phrase';

const messages = defineMessages('paste', {
  key: {
    code: 'token-not-jwt',
    message: 'This is a key, not a token.',
    remedy: 'To verify a token, give the key {{@key}}. Or check the key itself {{@checkKey}}.',
    action: { kind: 'open-page', page: 'keys' },
  },
  policy: {
    code: 'token-not-found',
    message: 'This is a policy, not a token.',
    remedy: 'Check it {{@checkPolicy}}.',
    action: { kind: 'open-page', page: 'policy' },
  },
  noToken: {
    code: 'token-not-found',
    message: 'There is no token in this text.',
    remedy:
      'A JWT has three parts joined by dots, and nearly always starts with eyJ. Paste it, or any text that holds it.',
  },
  extracted: {
    code: 'token-extracted',
    message: 'The token was checked without {{removed}}.',
    remedy:
      'That is normal for a pasted header, URL or log line. It matters only if the extra text reaches the JWT library.',
  },
});

const POLICY_MEMBER = /\b(?:policy|sessions|devices|custom_data)["'”’]?\s{0,9}:/;
const POLICY_VERSION = /\bversion["'”’]?\s{0,9}:\s{0,9}[23]\s{0,9}\}/;

export const MOST_CHOICES = 50;

export interface Paste {
  tokens: FoundToken[];
  /** Why there is no token, unless the paste is blank. */
  refusal?: Finding;
}

function nameWhatItIs(text: string): Finding {
  // A key shows by its start, and decoding megabytes in search of one is slow.
  if (looksLikeKey(text.slice(0, LIMITS.token))) return messages.key();
  const isPolicy = text.includes('{') && (POLICY_MEMBER.test(text) || POLICY_VERSION.test(text));
  return isPolicy ? messages.policy() : messages.noToken();
}

function withKnown(tokens: FoundToken[], known: string): FoundToken[] {
  const exact = tokens.some(({ text }) => text === known);
  if (exact) return tokens;
  const joined = tokens.findIndex(({ text }) => text.startsWith(known));
  return tokens.toSpliced(Math.max(0, joined), joined < 0 ? 0 : 1, { text: known, takenOff: () => [] });
}

/** `known` is a token in the text whose extent is not to be guessed. */
export function readPaste(text: string, known?: string): Paste {
  if (text.length > LIMITS.paste) return { tokens: [], refusal: tooLarge('The text', text.length, LIMITS.paste) };
  if (text.trim() === '') return { tokens: [] };
  const found = findTokens(text, MOST_CHOICES);
  const tokens = known ? withKnown(found, known) : found;
  return tokens.length > 0 ? { tokens } : { tokens, refusal: nameWhatItIs(text) };
}

export function describeExtraction({ takenOff }: FoundToken): Finding[] {
  const removed = takenOff();
  if (removed.length === 0) return [];
  return [messages.extracted({ removed: andList(removed.map((name) => phrase(name))) })];
}
