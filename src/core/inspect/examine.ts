import { finding, rfc } from '../finding';
import { asText, show } from '../json';
import { NO_KEY, type KeyInput, type KeyReading } from '../keys/key-reading';
import { readKey, type Expectation } from '../keys/read-key';
import { recogniseToken } from '../rules/check-rules';
import { algorithmNamed } from '../signature/algorithms';
import { checkSignature, checkWithoutKey, type SignatureCheck } from '../signature/check-signature';
import type { Token } from '../token/token';
import type { TokenType } from '../token-types/token-type';

/** All that the key adds to what the token shows by itself. It does not depend on the time. */
export interface Examination {
  reading: KeyReading;
  signature: SignatureCheck;
  /** What an encrypted token holds. */
  inner?: Token;
}

export function expectationFor(token: Token | undefined, type: TokenType | undefined): Expectation {
  const alg = asText(token?.header.object.alg) ?? '';
  const needsKeyPair = token?.isEncrypted ? /^(?:RSA|ECDH)/.test(alg) : (algorithmNamed(alg)?.kty ?? 'oct') !== 'oct';
  return { encoding: type?.key.encoding ?? 'text', takes: needsKeyPair ? 'key-pair' : undefined };
}

export function examineWithoutKey(token: Token, type: TokenType, reading = NO_KEY): Examination {
  if (!token.isEncrypted) return { reading, signature: checkWithoutKey(token, type) };
  const { alg = null, enc = null } = token.header.object;
  const note = finding(
    'token-encrypted',
    `This is a five-part encrypted token (JWE), with alg ${show(alg)} and enc ${show(enc)}. Only its header can be read.`,
    'Enter the recipient’s private key, or the shared secret, to decrypt it.',
    { severity: 'warning', source: rfc(7516, '7.1') },
  );
  return { reading, signature: { state: 'unchecked', findings: [note, ...reading.findings] } };
}

export async function examine(token: Token, chosen: TokenType | undefined, key: KeyInput): Promise<Examination> {
  const type = chosen ?? recogniseToken(token);
  const reading = await readKey(key, expectationFor(token, type));
  if (!token.isEncrypted) return { reading, signature: await checkSignature(token, type, reading) };
  if (reading.keys.length === 0 || token.segments.length !== 5) return examineWithoutKey(token, type, reading);
  const { examineEncrypted } = await import('./examine-encrypted');
  return examineEncrypted(token, chosen, reading);
}
