import { base64urlLength, endsLikeBase64, fromCutBase64, textFromBase64 } from '../basics/bytes';
import { count } from '../basics/words';
import { modulusOf, type Key } from '../keys/key';
import type { Token } from '../token/token';
import { truncated } from '../token/truncation';
import {
  algorithmOf,
  ALGORITHMS,
  MIN_RSA_BITS,
  RSA_1024_LENGTH,
  signatureLengths,
  type Algorithm,
} from '../vocabulary/algorithms';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, signAgain, type Finding } from '../vocabulary/finding';
import { phrase, sentences } from '../vocabulary/phrase';

export const SIGNED_AFRESH = signAgain('It is signed again, as its header says');

export const SHAPE_REMEDIES = {
  hex: 'Base64url-encode the raw bytes, not their hex form: digest() for hexdigest() in Python, digest("base64url") in Node, hash_hmac(…, true) in PHP.',
  twice: 'Base64url-encode the raw signature bytes once. A KMS or digest("base64") hands them over already encoded.',
  der: 'Convert it to r and s side by side. OpenSSL, cloud KMSs and Java’s SHA256withECDSA return DER: use dsaEncoding "ieee-p1363" in Node, SHA256withECDSAinP1363Format in Java.',
  unpadded:
    'Pad each number with leading zeros to its full width. Hand-written conversions from big integers drop them, so only about one token in a hundred fails.',
};

const LIKELY = { certainty: 'likely', source: rfc(7515, '5.1'), fix: SIGNED_AFRESH } as const;

const HEX = { ...LIKELY, code: 'signature-hex', remedy: SHAPE_REMEDIES.hex } as const;

const messages = defineMessages('signature-shape', {
  smallKey: {
    code: 'key-too-small',
    message:
      'The signature has the length that a 1024-bit RSA key gives, and a key must have at least {{least}} bits. Or the signature was cut in half.',
    remedy: 'Give the public key to tell which. A key that small must be replaced.',
    severity: 'warning',
    certainty: 'likely',
    source: rfc(7518, '3.3'),
  },
  hex: { ...HEX, message: 'The signature is written in hex digits. It must encode the raw bytes.' },
  encodedHex: { ...HEX, message: 'The signature is the base64url of hex digits. It must encode the raw bytes.' },
  encodedTwice: {
    ...LIKELY,
    code: 'signature-double-encoded',
    message: 'The signature decodes to base64 text, so it was encoded twice.',
    remedy: SHAPE_REMEDIES.twice,
  },
  der: {
    ...LIKELY,
    code: 'signature-der',
    message: 'The signature is DER-encoded. {{alg}} takes r and s side by side, {{bytes}} bytes in all.',
    remedy: SHAPE_REMEDIES.der,
    source: rfc(7518, '3.4'),
  },
  otherAlgorithm: {
    ...LIKELY,
    code: 'signature-other-algorithm',
    message: '{{lengths}}. That is the length of {{other}}.',
    remedy: 'Sign with {{alg}}, as the header says.',
  },
  tooLong: {
    ...LIKELY,
    code: 'token-trailing-text',
    message: '{{lengths}}. Other text is stuck to it, or another algorithm or key made it.',
    remedy: 'Copy the token again, with nothing after it.',
    fix: undefined,
  },
  oneByteShort: {
    ...LIKELY,
    code: 'signature-unpadded',
    message:
      '{{lengths}}: it is one byte short. Either r or s lost a leading zero, or the token was cut; the key would tell which.',
    remedy: SHAPE_REMEDIES.unpadded,
  },
});

function isDerSignature(signature: string): boolean {
  const bytes = fromCutBase64(signature);
  const start = bytes[1] === 0x81 ? 3 : 2;
  return bytes[0] === 0x30 && bytes[start - 1] === bytes.length - start && bytes[start] === 0x02;
}

function checkForm(signature: string, algorithm: Algorithm, lengths: number[]): Finding | undefined {
  const isHex = (text: string) => text.length >= 64 && /^[\da-f]+$/i.test(text);
  const decoded = textFromBase64(signature);
  if (isHex(signature)) return messages.hex();
  if (isHex(decoded)) return messages.encodedHex();
  if (/^[\w+/-]+={0,2}$/.test(decoded) && lengths.includes(decoded.replaceAll('=', '').length))
    return messages.encodedTwice();
  if (algorithm.family === 'ES' && isDerSignature(signature))
    return messages.der({ alg: algorithm.name, bytes: algorithm.signatureBytes ?? 0 });
  return undefined;
}

function checkLength(token: Token, signature: string, algorithm: Algorithm, wanted: number, hasKey: boolean): Finding {
  const lengths = phrase('The signature has {{actual}}, and {{maker}} gives {{wanted}}', {
    actual: count(signature.length, 'character'),
    maker: algorithm.signatureBytes ? algorithm.name : phrase(hasKey ? 'this key' : 'the next usual RSA key size'),
    wanted,
  });
  const other = endsLikeBase64(signature)
    ? ALGORITHMS.find((candidate) => candidate.signatureBytes && signatureLengths(candidate)[0] === signature.length)
    : undefined;
  if (signature.length > wanted && other) {
    const sibling = ALGORITHMS.find(
      ({ family, signatureBytes }) => family === algorithm.family && signatureBytes === other.signatureBytes,
    );
    return messages.otherAlgorithm({ lengths, other: (sibling ?? other).name, alg: algorithm.name });
  }
  if (signature.length > wanted) return messages.tooLong({ lengths });
  if (
    !hasKey &&
    algorithm.family === 'ES' &&
    endsLikeBase64(signature) &&
    fromCutBase64(signature).length + 1 === algorithm.signatureBytes
  ) {
    return messages.oneByteShort({ lengths });
  }
  const lost = wanted - signature.length;
  const missing = sentences(
    lost === 1
      ? phrase('{{lengths}}: 1 character is missing.', { lengths })
      : phrase('{{lengths}}: {{lost}} characters are missing.', { lengths, lost }),
    other && phrase('Or it was signed with {{alg}}, which gives this length.', { alg: other.name }),
  );
  return truncated(token.text, missing, {
    certainty: other || !(algorithm.signatureBytes ?? hasKey) ? 'likely' : undefined,
  });
}

/** What the signature's length and characters give away, with no need to verify. `key` tells an RSA signature's length. */
export function checkSignatureShape(token: Token, key?: Key): Finding | undefined {
  const algorithm = algorithmOf(token.header.object.alg, token.cleanSegments[2]);
  const signature = token.cleanSegments[2];
  if (!algorithm || signature === undefined || token.segments.length !== 3) return undefined;
  const usual = signatureLengths(algorithm);
  const keyLength = key?.material.kty === 'RSA' ? base64urlLength(modulusOf(key).length) : undefined;
  const lengths = keyLength ? [keyLength] : usual;
  const isWhole = (among: number[]) =>
    among.includes(signature.length) && (among.length === 1 || endsLikeBase64(signature));
  const form = isWhole(lengths) && algorithm.signatureBytes ? undefined : checkForm(signature, algorithm, lengths);
  if (form) return form;
  const isOf1024Bits = !algorithm.signatureBytes && signature.length === RSA_1024_LENGTH && isWhole(usual);
  if (isOf1024Bits && !key) return messages.smallKey({ least: MIN_RSA_BITS });
  // A usual RSA length that is not this key's means another key, not a cut.
  if (isWhole(lengths) || (isWhole(usual) && !isOf1024Bits)) return undefined;
  // 1024-bit keys are too rare to measure a cut against.
  const nextUsual = usual.find((length) => length > signature.length && length >= base64urlLength(256));
  const wanted =
    keyLength && keyLength > signature.length ? keyLength : algorithm.signatureBytes ? lengths[0] : nextUsual;
  if (wanted === undefined) return undefined;
  const fault = checkLength(token, signature, algorithm, wanted, key !== undefined && wanted === (keyLength ?? wanted));
  if (isOf1024Bits)
    return { ...fault, certainty: 'likely', message: sentences(fault.message, phrase('Or a 1024-bit key signed it.')) };
  // RSA keys of other sizes exist, in steps of 256 bits.
  const mayBeOddKey =
    !algorithm.signatureBytes &&
    !keyLength &&
    signature.length > base64urlLength(256) &&
    endsLikeBase64(signature) &&
    fromCutBase64(signature).length % 32 === 0;
  return mayBeOddKey
    ? {
        ...fault,
        severity: 'warning',
        message: sentences(
          fault.message,
          phrase('Or its key has {{bits}} bits.', { bits: fromCutBase64(signature).length * 8 }),
        ),
      }
    : fault;
}
