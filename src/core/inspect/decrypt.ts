import { compactDecrypt, errors, flattenedDecrypt, type FlattenedJWE } from 'jose';
import { fromUtf8, toBase64url } from '../basics/bytes';
import { asText } from '../basics/json';
import { canSign, describeKey, isSecret, secretBytes, type Key } from '../keys/key';
import type { KeyReading } from '../keys/key-reading';
import { recogniseToken } from '../rules/check-rules';
import { checkSignature } from '../signature/check-signature';
import { unverified, withUncheckedWarning } from '../signature/signature-check';
import { decodePart } from '../token/decode-part';
import { looksLikeToken } from '../token/find-tokens';
import { parseToken } from '../token/parse-token';
import type { Token } from '../token/token';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding } from '../vocabulary/finding';
import { quote } from '../vocabulary/phrase';
import type { KeyResult } from './report';
import type { Subject } from './subject';

/** Above the counts that libraries write; more would let a token hang the page. */
const MOST_PBES2_ROUNDS = 1_000_000;
const source = rfc(7516, '5.2');
const NOT_DECRYPTED = { code: 'token-not-decrypted', source, aboutKey: true } as const;

const messages = defineMessages('decrypt', {
  unsupported: {
    code: 'alg-unsupported',
    message:
      'Claimcheck cannot decrypt alg {{alg}} with enc {{enc}} with this key in this browser. RSA1_5 is never supported, and Chromium has no AES-192.',
    remedy: 'Decrypt it with a library that has the algorithm, and paste the result.',
    source,
  },
  publicKey: {
    ...NOT_DECRYPTED,
    message: 'A public key can only encrypt.',
    remedy: 'Enter the recipient’s private key.',
  },
  otherKey: {
    ...NOT_DECRYPTED,
    message: 'This {{key}} does not decrypt alg {{alg}} with enc {{enc}}. It is another key, or the token is damaged.',
    remedy: 'Enter the key that it was encrypted for. For a secret, choose text, base64 or hex {{@encoding}}.',
  },
  unsignedContent: {
    code: 'token-encrypted',
    message: 'This key decrypts the token (JWE). Its content is not signed, and is shown as the payload.',
    remedy: 'Encryption hides the claims. With a public key it does not prove who wrote them.',
    source,
  },
  innerToken: {
    code: 'token-encrypted',
    message: 'This key decrypts the token (JWE). The results are for the token inside.',
    remedy: 'To verify that with the signer’s key, {{@innerToken}}.',
    source,
  },
});

function decrypt({ flattened, cleanSegments, header }: Token, key: Key) {
  const material = isSecret(key) ? secretBytes(key) : { ...key.material };
  const options = { keyManagementAlgorithms: [asText(header.object.alg) ?? ''], maxPBES2Count: MOST_PBES2_ROUNDS };
  return flattened
    ? flattenedDecrypt(flattened as unknown as FlattenedJWE, material, options)
    : compactDecrypt(cleanSegments.join('.'), material, options);
}

function explainFailure(token: Token, [key]: Key[], error: unknown): Finding {
  const { alg = null, enc = null } = token.header.object;
  const scheme = { alg: quote(alg, 'alg'), enc: quote(enc, 'enc') };
  const usesAes192 = alg !== 'dir' && [alg, enc].some((name) => asText(name)?.includes('192'));
  if (error instanceof errors.JOSENotSupported || usesAes192) return messages.unsupported(scheme);
  if (!key) return messages.publicKey();
  const size = isSecret(key) ? ` of ${secretBytes(key).length} bytes` : '';
  return messages.otherKey({ ...scheme, key: describeKey(key) + size });
}

async function verifyContent(
  outer: Token,
  plaintext: Uint8Array,
  { chosen, types }: Subject,
  reading: KeyReading,
): Promise<KeyResult> {
  const text = fromUtf8(plaintext).trim();

  if (!/^[\w.-]+$/.test(text) || !looksLikeToken(text)) {
    const payload = decodePart(toBase64url(plaintext), 'payload');
    const findings = [messages.unsignedContent()];
    return {
      reading,
      inner: {
        ...outer,
        payload,
        findings: [...outer.findings, ...payload.findings.filter(({ code }) => code !== 'payload-not-json')],
      },
      signature: { state: 'unchecked', findings },
    };
  }
  const inner = parseToken(text);
  const type = chosen ?? recogniseToken(inner, types);
  // The key that decrypts is rarely the one that signs, so its failure to verify is no fault.
  const tried = await checkSignature(inner, type, { ...reading, findings: [] }, { diagnoses: false });
  const signature = tried.state === 'valid' ? tried : withUncheckedWarning(unverified(inner, type));
  const findings = [...signature.findings, ...outer.findings, messages.innerToken()];
  return { reading, inner, signature: { ...signature, findings } };
}

export async function decryptAndVerify(subject: Subject, reading: KeyReading): Promise<KeyResult> {
  const token = subject.pasted;
  const keys = reading.keys.filter(canSign);
  let failure: unknown;
  for (const key of keys) {
    const decrypted = await decrypt(token, key).catch((error: unknown) => void (failure = error));
    if (decrypted) return verifyContent(token, decrypted.plaintext, subject, reading);
  }
  // A public key is the signer's, and says nothing of why the token is encrypted.
  const still = keys.length === 0 ? unverified(token, subject.type).findings : [];
  return { reading, signature: { state: 'unchecked', findings: [explainFailure(token, keys, failure), ...still] } };
}
