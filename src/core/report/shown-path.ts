import type { Gate } from '../gate/gate';

/** Webhooks and reset links have their secret in the path: long and not made of words, or with a value stuck on. */
const MAY_BE_SECRET = /^(?=.*(?:\d|(?:[A-Z].*){4})).{16}|[^_-]{30}|^.{40}|[=:@]|%3[adAD]|%40/;

const BEFORE_A_SECRET = /^(?:tokens?|keys?|secrets?|sessions?)$/i;
const WORD = /^[a-z_-]*$/;

const mayBeSecret = (step: string, before: string) =>
  MAY_BE_SECRET.test(step) || (BEFORE_A_SECRET.test(before) && !WORD.test(step));

/** A URL's path with "…" for each step that may be a secret, or that `hides` picks. */
export function shownPath(path: string, gate: Gate, hides: (step: string, before: string) => boolean): string {
  const steps = path
    .replace(/;.*/, '')
    .replace(/e[wy](?=[\w%.-]*[A-Z])[\w%.-]{30,}.*/, '…')
    .split('/')
    .map((step, index, all) => {
      const before = all[index - 1] ?? '';
      return mayBeSecret(step, before) || !gate.passes(step) || hides(step, before) ? '…' : step;
    });
  // A key with a slash in it lies across several steps.
  return gate.holdsKey(path) ? '/…' : gate.text(steps.join('/'));
}
