import { finding, rfc, type Finding } from '../vocabulary/finding';
import { isUnsigned } from '../rules/check-header';
import type { Token } from '../token/token';
import type { TokenType } from '../token-types/token-type';
import { checkSignatureShape } from './check-shape';
import { show } from '../basics/json';
import type { Key } from '../keys/key';
import type { KeyReading } from '../keys/key-reading';

export type SignatureState = 'valid' | 'invalid' | 'unchecked';

export interface SignatureCheck {
  state: SignatureState;
  findings: Finding[];
  /** The key that verified it. */
  signer?: Key;
  /** For a file of settings, its reading once the token has shown which entry is the key. */
  reading?: KeyReading;
}

function stillEncrypted({ header }: Token): Finding {
  const { alg = null, enc = null } = header.object;
  return finding(
    'token-encrypted',
    `This is a five-part encrypted token (JWE), with alg ${show(alg)} and enc ${show(enc)}. Only its header can be read.`,
    'Enter the recipient’s private key, or the shared secret, to decrypt it.',
    { severity: 'warning', source: rfc(7516, '7.1') },
  );
}

const REDACTED = finding(
  'signature-withheld',
  'A placeholder stands where the signature was, so it was removed on purpose, as log sanitisers do.',
  'To verify the token, ask for it whole.',
);

const listed = (found: Finding | undefined) => (found ? [found] : []);

/** What can be said of a signature that no key was tried on. */
export function unverified(token: Token, type: TokenType): SignatureCheck {
  if (token.isEncrypted && !type.key.isIssuerOnly) return { state: 'unchecked', findings: [stillEncrypted(token)] };
  if (isUnsigned(token.header.object)) return { state: 'invalid', findings: [] };
  const findings = token.isEncrypted ? [] : listed(token.isRedacted ? REDACTED : checkSignatureShape(token));
  if (type.key.isIssuerOnly) {
    findings.push(
      finding(
        'signature-unverifiable',
        `${type.vendor} issued this token, and only ${type.vendor} can verify it. Its times are all that can be checked.`,
        'If it is refused before it expires, get a new one.',
        { source: type.source },
      ),
    );
  }
  return { state: 'unchecked', findings };
}

/** Whoever gives a key expects a check. Without one, nothing may read as a pass. */
export function withUncheckedWarning(check: SignatureCheck): SignatureCheck {
  const isExplained = check.findings.some(({ code }) => code === 'signature-unchecked' || code === 'token-encrypted');
  if (check.state !== 'unchecked' || isExplained) return check;
  const warning = finding(
    'signature-unchecked',
    'A key was given, but the signature could not be checked with it. A forged token would look the same.',
    'Do not trust the claims until the signer’s key has verified the token.',
  );
  return { ...check, findings: [...check.findings, warning] };
}
