import { asText, kindOf, type Json, type JsonObject } from '../../basics/json';
import { allOf } from '../../basics/words';
import { algorithmNamed } from '../../vocabulary/algorithms';
import { defineMessages } from '../../vocabulary/define-messages';
import { rfc } from '../../vocabulary/finding';
import { quotePlain } from '../../vocabulary/phrase';
import { describeKey, fits, PRIVATE_MEMBERS, type Key } from '../key';
import type { JwkReporter } from '../read/read-jwk';

const PRIVATE = {
  code: 'jwk-private-member',
  remedy:
    'Publish only the public members. If this was ever published or sent to anyone, replace the key: whoever saw it can sign as you.',
  source: rfc(7517, '9.2'),
} as const;
const NO_KID = {
  code: 'jwk-kid-missing',
  remedy: 'Give it a kid, such as its thumbprint, and put the same in the token’s header.',
  source: rfc(7517, '4.5'),
} as const;

const messages = defineMessages('published-jwk', {
  symmetric: {
    code: 'jwk-symmetric',
    message: '{{key}} is a shared secret (kty "oct"). Anyone who reads the JWKS can sign with it.',
    remedy: 'Remove it from the JWKS. If that was ever published, replace the secret.',
    source: rfc(7517, '9.2'),
  },
  private: { ...PRIVATE, message: '{{key}} holds the private {{members}}.' },
  privateWithoutD: {
    ...PRIVATE,
    message: '{{key}} holds the private {{members}}. Removing d is not enough: it can be computed from these.',
  },
  noKid: { ...NO_KID, message: '{{key}} has no kid, so a token cannot name it.' },
  kidNotText: { ...NO_KID, message: '{{key}} has a kid that is {{kind}}, not text.' },
  notForSigning: {
    code: 'jwk-not-for-signing',
    message: '{{key}} has {{member}} {{value}}, so verifiers skip it.',
    remedy: 'If it signs tokens, set use to "sig" and leave key_ops out.',
    source: rfc(7517, '4.2'),
  },
  wrongAlg: {
    code: 'jwk-alg-mismatch',
    message: '{{key}} has alg {{alg}}, which does not go with an {{kind}}.',
    remedy: 'Correct alg, or leave it out.',
    source: rfc(7517, '4.4'),
  },
  wrongCertificate: {
    code: 'jwk-x5c-mismatch',
    message:
      '{{key}} has an x5c whose first entry is not a certificate of this key. Verifiers that read x5c get another key or none.',
    remedy: 'Put this key’s certificate first in the list, or leave x5c out.',
    source: rfc(7517, '4.7'),
  },
});

/** .NET and Java serialisers write every member that a key lacks as null or empty. */
const isSet = (value: Json | undefined) => (Array.isArray(value) ? value.length > 0 : Boolean(value));

const isEncryptionAlgorithm = (alg: string) => /^(?:RSA-OAEP|RSA1_5|ECDH-ES)/.test(alg);

export function isForSigning({ use, key_ops: operations, alg, crv }: JsonObject): boolean {
  const allowsSigning =
    !Array.isArray(operations) ||
    operations.length === 0 ||
    operations.includes('verify') ||
    operations.includes('sign');
  return (
    (!isSet(use) || use === 'sig') && allowsSigning && !isEncryptionAlgorithm(asText(alg) ?? '') && crv !== 'X25519'
  );
}

export function algFits({ alg }: JsonObject, key: Key): boolean {
  if (!isSet(alg)) return true;
  const name = asText(alg) ?? '';
  if (isEncryptionAlgorithm(name)) return name.startsWith('RSA') === (key.material.kty === 'RSA');
  const algorithm = algorithmNamed(name);
  return algorithm !== undefined && fits(key, algorithm);
}

export const certificateMatches = ({ x5c }: JsonObject, key: Key): boolean =>
  !isSet(x5c) || key.certificate !== undefined;

function checkSecrecy(jwk: JsonObject, report: JwkReporter): void {
  if (jwk.kty === 'oct') report('k', messages.symmetric, {});
  const leaked = PRIVATE_MEMBERS.filter((name) => isSet(jwk[name]));
  if (leaked[0] === undefined) return;
  const members = `${leaked.length > 1 ? 'members' : 'member'} ${allOf(leaked)}`;
  report(leaked[0], leaked.includes('d') ? messages.private : messages.privateWithoutD, { members });
}

/** What a JWK must get right to be published, beyond holding a readable key. */
export function checkPublishedJwk(jwk: JsonObject, key: Key | undefined, report: JwkReporter): void {
  checkSecrecy(jwk, report);
  if (jwk.kty === 'oct') return;
  if (!jwk.kid) report('kid', messages.noKid, {});
  else if (!asText(jwk.kid)) report('kid', messages.kidNotText, { kind: kindOf(jwk.kid) });
  if (!isForSigning(jwk)) {
    const member =
      ['use', 'key_ops', 'alg', 'crv'].find((name) => !isForSigning({ [name]: jwk[name] } as JsonObject)) ?? 'use';
    report(member, messages.notForSigning, { member, value: quotePlain(jwk[member] ?? null) });
  }
  if (!key) return;
  if (!algFits(jwk, key))
    report('alg', messages.wrongAlg, { alg: quotePlain(jwk.alg ?? null), kind: describeKey(key) });
  if (!certificateMatches(jwk, key)) report('x5c', messages.wrongCertificate, {});
}
