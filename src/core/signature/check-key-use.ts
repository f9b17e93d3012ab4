import { asText, type JsonObject } from '../basics/json';
import { allOf, count, shorten } from '../basics/words';
import { checkKeySize, describeKey, isSecret, nameKey, secretBytes, type Key } from '../keys/key';
import type { KeyReading, UnreadKey } from '../keys/key-reading';
import type { TokenType } from '../token-types/token-type';
import { keyNeededBy, type Algorithm } from '../vocabulary/algorithms';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding, type FindingDetails } from '../vocabulary/finding';
import { phrase, quote, quotePlain } from '../vocabulary/phrase';

const WRONG_TYPE = {
  code: 'key-type-mismatch',
  message: '{{alg}} needs {{needed}}, and what was given is {{given}}.',
  source: rfc(7518, '3.1'),
} as const;
const KID = {
  remedy: '{{step}} Many verifiers try only the key that it names.',
  path: 'kid',
  source: rfc(7515, '4.1.4'),
} as const;

const messages = defineMessages('key-use', {
  needsSecret: {
    ...WRONG_TYPE,
    remedy:
      'Enter the shared secret. A public or private key is never used as one: a verifier that did so would accept forgeries.',
  },
  needsOtherKey: {
    ...WRONG_TYPE,
    remedy: 'Give {{needed}}, or have the signer use the algorithm that goes with this key.',
  },
  shortForVendor: {
    code: 'secret-too-short',
    message: 'The secret has {{size}} as read. {{vendor}} requires at least {{least}}.',
    remedy: 'Generate a longer secret and register it.',
    aboutKey: true,
  },
  shortForAlgorithm: {
    code: 'secret-too-short',
    message: 'The secret has {{size}}. {{alg}} calls for at least {{least}}, and strict libraries reject fewer.',
    remedy: 'Check that you copied all of it. If the choice is yours, use a longer, random one.',
    source: rfc(7518, '3.2'),
    aboutKey: true,
  },
  noKid: { ...KID, code: 'kid-missing', message: 'The header has no kid, and the JWKS has several keys.{{verifying}}' },
  kidNotInJwks: {
    ...KID,
    code: 'kid-unknown',
    message: 'kid is {{kid}}, which names no key in the JWKS.{{verifying}}',
  },
  kidNotThisKeys: { ...KID, code: 'kid-unknown', message: 'kid is {{kid}}, which is not this key’s.{{verifying}}' },
  kidOfOtherKey: {
    ...KID,
    code: 'kid-wrong-key',
    message: 'kid is {{kid}}, which names a key that did not sign this token.{{verifying}}',
  },
  markedForOtherAlg: {
    code: 'jwk-alg-mismatch',
    message: '{{key}} verifies this {{alg}} token, but is marked for {{labelled}}. Strict verifiers skip it.',
    remedy: 'Make the key’s alg and the token’s agree.',
    severity: 'warning',
    source: rfc(7517, '4.4'),
    aboutKey: true,
  },
});

const describeUnread = ({ kty, crv }: UnreadKey) =>
  crv ? `a key on ${shorten(crv)}` : `a key of type ${shorten(kty ?? '')}`;

export function keyTypeMismatch(keys: Key[], algorithm: Algorithm, unread: UnreadKey[] = []): Finding {
  const kinds = keys.map((key) => `${isSecret(key) ? 'a' : 'an'} ${describeKey(key)}`);
  const given = allOf([...new Set([...kinds, ...unread.map(describeUnread)])]);
  const describe = algorithm.family === 'HS' ? messages.needsSecret : messages.needsOtherKey;
  return describe({ alg: algorithm.name, needed: phrase(keyNeededBy(algorithm)), given });
}

/** `isTheSigners` is false for a key that did not verify: then its size says nothing for certain about the token. */
export function checkKeyStrength(key: Key, algorithm: Algorithm, type: TokenType, isTheSigners: boolean): Finding[] {
  if (!isSecret(key)) return checkKeySize(key);
  const { length } = secretBytes(key);
  const { minSecretBytes } = type.key;
  const size = count(length, 'byte');
  if (minSecretBytes !== undefined && length < minSecretBytes) {
    const details: FindingDetails = { severity: isTheSigners ? 'error' : 'warning', source: type.source };
    return [messages.shortForVendor({ size, vendor: type.vendor, least: minSecretBytes }, details)];
  }
  const least = algorithm.hashBits / 8;
  return length >= least ? [] : [messages.shortForAlgorithm({ size, alg: algorithm.name, least })];
}

/** Whether the header's `kid` leads a verifier to `signer`, the key that verified. */
export function checkKid(
  header: JsonObject,
  { keys, isSet }: KeyReading,
  signer: Key | undefined,
  type: TokenType,
): Finding[] {
  const kid = asText(header.kid);
  const params = {
    kid: quote(kid ?? null),
    verifying: signer ? phrase(' {{key}} verifies it.', { key: nameKey(signer) }) : '',
    step: signer
      ? phrase('Put the signing key’s kid in the header.')
      : phrase('Put the signing key’s kid in the header, or add that key to the JWKS.'),
  };
  const details = {
    fix: signer?.kid ? { kind: 'set-header' as const, name: 'kid', value: signer.kid } : undefined,
  };
  if (!kid) {
    // A type that documents a kid reports its absence with the header's rules.
    return keys.length > 1 && isSet && !('kid' in type.header) ? [messages.noKid(params, details)] : [];
  }
  if (signer?.kid === kid || keys.every((key) => key.kid === undefined)) return [];
  const named = keys.find((key) => key.kid === kid);
  if (!named) return [(isSet ? messages.kidNotInJwks : messages.kidNotThisKeys)(params, details)];
  return signer ? [messages.kidOfOtherKey(params, details)] : [];
}

export function checkKeyLabel(signer: Key, algorithm: Algorithm): Finding[] {
  const labelled = signer.alg;
  if (labelled === undefined || labelled === algorithm.name || algorithm.family === 'Ed') return [];
  return [messages.markedForOtherAlg({ key: nameKey(signer), alg: algorithm.name, labelled: quotePlain(labelled) })];
}
