import { haveSamePublicKey, type Key } from '../keys/key';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import { quote } from '../vocabulary/phrase';

const REUSED = { code: 'kid-wrong-key', path: 'kid' } as const;

const messages = defineMessages('kid-reuse', {
  published: {
    ...REUSED,
    message: 'In the published JWKS, this kid names another key.',
    remedy: 'Give this key a kid of its own, and publish it under that one.',
  },
  publishedAsOther: {
    ...REUSED,
    message: 'In the published JWKS, this kid names another key.',
    remedy: 'Use {{kid}}, which this key is published under.',
  },
  leftOver: {
    ...REUSED,
    message: 'The key has changed, but kid is still {{kid}}.',
    remedy: 'If the earlier key is registered under that kid, give this one a kid of its own.',
  },
});

/** Warns of a new key under an old kid. `earlier` is the key that the form first signed with under this kid. */
export function checkKidReuse(kid: string, key: Key, published: Key[], earlier: Key | undefined): Finding[] {
  const own = published.filter((other) => haveSamePublicKey(other, key));
  if (own.some((other) => other.kid === kid)) return [];
  const isTaken = published.some((other) => other.kid === kid);
  const ownKid = own[0]?.kid;
  if (isTaken && ownKid) return [messages.publishedAsOther({ kid: quote(ownKid) })];
  if (isTaken) return [messages.published()];
  return earlier && !haveSamePublicKey(earlier, key) ? [messages.leftOver({ kid: quote(kid) })] : [];
}
