import type { Key } from '../keys/key';
import type { KeyReading } from '../keys/key-reading';
import { isUnsigned } from '../rules/check-header';
import type { TokenType } from '../token-types/token-type';
import type { Token } from '../token/token';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding } from '../vocabulary/finding';
import { quote } from '../vocabulary/phrase';
import { checkSignatureShape } from './check-shape';
import type { Replay } from './signing-mistake';

const messages = defineMessages('unverified', {
  encrypted: {
    code: 'token-encrypted',
    message:
      'This is a five-part encrypted token (JWE), with alg {{alg}} and enc {{enc}}. Only its header can be read.',
    remedy: 'Enter the recipient’s private key, or the shared secret, to decrypt it.',
    severity: 'warning',
    source: rfc(7516, '7.1'),
  },
  redacted: {
    code: 'signature-withheld',
    message: 'There is a placeholder where the signature was, so it was removed on purpose, as log sanitisers do.',
    remedy: 'To verify the token, ask for it whole.',
  },
  issuerOnly: {
    code: 'signature-unverifiable',
    message: '{{vendor}} issued this token, and only {{vendor}} can verify it. Its times are all that can be checked.',
    remedy: 'If it is rejected before it expires, get a new one.',
  },
  keyUnused: {
    code: 'signature-unchecked',
    message: 'A key was given, but the signature could not be checked with it. A forged token would look the same.',
    remedy: 'Do not trust the claims until the signer’s key has verified the token.',
  },
});

export type SignatureState = 'valid' | 'invalid' | 'unchecked';

export interface SignatureCheck {
  state: SignatureState;
  findings: Finding[];
  /** The key that verified it. */
  signer?: Key;
  /** The signing mistakes that were tried on a signature that does not match. */
  replays?: Replay[];
  /** For a settings file, its reading once the token has shown which entry is the key. */
  reading?: KeyReading;
}

function stillEncrypted({ header }: Token): Finding {
  const { alg = null, enc = null } = header.object;
  return messages.encrypted({ alg: quote(alg, 'alg'), enc: quote(enc, 'enc') });
}

const listed = (found: Finding | undefined) => (found ? [found] : []);

/** What can be said of a signature that no key was tried on. */
export function unverified(token: Token, type: TokenType): SignatureCheck {
  if (token.isEncrypted && !type.key.isIssuerOnly) return { state: 'unchecked', findings: [stillEncrypted(token)] };
  if (isUnsigned(token.header.object)) return { state: 'invalid', findings: [] };
  const findings = token.isEncrypted ? [] : listed(token.isRedacted ? messages.redacted() : checkSignatureShape(token));
  if (type.key.isIssuerOnly) findings.push(messages.issuerOnly({ vendor: type.vendor }, { source: type.source }));
  return { state: 'unchecked', findings };
}

/** Whoever gives a key expects a check. Without one, nothing may read as a pass. */
export function withUncheckedWarning(check: SignatureCheck): SignatureCheck {
  const isExplained = check.findings.some(({ code }) => code === 'signature-unchecked' || code === 'token-encrypted');
  if (check.state !== 'unchecked' || isExplained) return check;
  return { ...check, findings: [...check.findings, messages.keyUnused()] };
}
