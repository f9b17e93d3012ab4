import type { SigningMistake } from '@/core/signature/signing-mistake';
import { derSignature } from './signing-mistakes/der-signature';
import { doubleEncodedSignature } from './signing-mistakes/double-encoded-signature';
import { doubleHashed } from './signing-mistakes/double-hashed';
import { hexSignature } from './signing-mistakes/hex-signature';
import { otherAlgorithm } from './signing-mistakes/other-algorithm';
import { pssSalt } from './signing-mistakes/pss-salt';
import { secretBase64Decoded } from './signing-mistakes/secret-base64-decoded';
import { secretBase64Encoded } from './signing-mistakes/secret-base64-encoded';
import { secretHexDecoded } from './signing-mistakes/secret-hex-decoded';
import { secretIsClaim } from './signing-mistakes/secret-is-claim';
import { secretNotDecoded } from './signing-mistakes/secret-not-decoded';
import { secretQuoted } from './signing-mistakes/secret-quoted';
import { secretUnset } from './signing-mistakes/secret-unset';
import { secretWhitespace } from './signing-mistakes/secret-whitespace';
import { trailingText } from './signing-mistakes/trailing-text';
import { unpaddedSignature } from './signing-mistakes/unpadded-signature';

/** Of two in one stage that both verify, the earlier is named, so the plainer comes first. */
export const SIGNING_MISTAKES: SigningMistake[] = [
  hexSignature,
  doubleEncodedSignature,
  derSignature,
  unpaddedSignature,
  trailingText,
  otherAlgorithm,
  pssSalt,
  doubleHashed,
  secretUnset,
  secretNotDecoded,
  secretWhitespace,
  secretQuoted,
  secretBase64Decoded,
  secretBase64Encoded,
  secretHexDecoded,
  secretIsClaim,
];
