import { formatSize, LIMITS } from '../../basics/limits';
import { count } from '../../basics/words';
import { finding } from '../../vocabulary/finding';
import { secretKey } from '../key';
import { unreadable, type KeyReading } from '../key-reading';
import { decodeSecret, type Secret } from '../secret';

export const tooLongForSecret = (size: number): KeyReading => ({
  keys: [],
  summary: 'Too large',
  findings: [
    finding(
      'input-too-large',
      `This is ${formatSize(size)} with no key in it. A secret has at most ${formatSize(LIMITS.secret)}.`,
      'Give the secret, the key, or the settings file that holds it.',
      { aboutKey: true },
    ),
  ],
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
  const refusal = unreadable(
    `The secret is set to be read as ${secret.encoding}, but it has characters or a length that ${secret.encoding} cannot have.`,
    'Copy it again whole, or read it as text.',
    { fix: { kind: 'read-secret', encoding: 'text' } },
  );
  return { ...refusal, secret };
}
