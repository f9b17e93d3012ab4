import { formatSize, LIMITS } from '../../basics/limits';
import { count } from '../../basics/words';
import { defineMessages } from '../../vocabulary/define-messages';
import { secretKey } from '../key';
import { unreadable, UNREADABLE, type KeyReading } from '../key-reading';
import { decodeSecret, type Secret } from '../secret';

const messages = defineMessages('secret', {
  tooLong: {
    code: 'input-too-large',
    message: 'This is {{size}} with no key in it. A secret has at most {{limit}}.',
    remedy: 'Give the secret, the key, or the settings file that holds it.',
    aboutKey: true,
  },
  undecodable: {
    ...UNREADABLE,
    message:
      'The secret is set to be read as {{encoding}}, but it has characters or a length that {{encoding}} cannot have.',
    remedy: 'Copy all of it again, or choose text {{@encoding}}.',
    fix: { kind: 'read-secret', encoding: 'text' },
  },
});

export const tooLongForSecret = (size: number): KeyReading => ({
  keys: [],
  summary: 'Too large',
  findings: [messages.tooLong({ size: formatSize(size), limit: formatSize(LIMITS.secret) })],
  entered: { text: '' },
});

export function readSecret(secret: Secret): KeyReading {
  if (secret.text.length > LIMITS.secret) return tooLongForSecret(secret.text.length);
  const bytes = decodeSecret(secret);
  if (bytes)
    return {
      keys: [secretKey(bytes)],
      secret,
      summary: `Secret of ${count(bytes.length, 'byte')}, read as ${secret.encoding}`,
      findings: [],
    };
  return { ...unreadable(messages.undecodable({ encoding: secret.encoding })), secret };
}
