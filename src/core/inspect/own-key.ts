import { isObject, stringify, type Json } from '../basics/json';
import { fits, PRIVATE_MEMBERS, type Key } from '../keys/key';
import { readKey } from '../keys/read/read-key';
import { thumbprint } from '../keys/write/export-key';
import { checkSignature } from '../signature/check-signature';
import type { ReplayOptions } from '../signature/replay-mistakes';
import { unverified, type SignatureCheck } from '../signature/signature-check';
import type { TokenType } from '../token-types/token-type';
import type { Token } from '../token/token';
import { algorithmNamed } from '../vocabulary/algorithms';
import { defineMessages } from '../vocabulary/define-messages';
import { isError, type Finding } from '../vocabulary/finding';
import { quote } from '../vocabulary/phrase';

const messages = defineMessages('own-key', {
  private: {
    code: 'jwk-private-member',
    message: 'jwk holds the private key, so whoever sees this proof can make more. Servers must reject it.',
    remedy: 'Put only the public key in the header, and replace the pair.',
  },
  malformed: {
    code: 'claim-value',
    message: 'jwk is not a well-formed public key for {{alg}}.',
    remedy: 'Put the signing key’s public JWK in the header, as an object.',
  },
  mismatch: {
    code: 'signature-mismatch',
    message: 'The signature does not verify with the jwk in the proof’s own header.',
    remedy: 'Sign with the private half of that key, and change nothing afterwards.',
  },
  verifies: {
    code: 'header-key-ignored',
    message:
      'The proof verifies with the jwk in its own header. That shows only that the sender holds that key, whose thumbprint is {{thumbprint}}.',
    remedy: 'The access token’s cnf.jkt must be that thumbprint.',
  },
});

/** A JWK that a token brings. Text is never taken for a secret here. */
export async function readBroughtKey(jwk: Json | undefined): Promise<Key | undefined> {
  if (!isObject(jwk) || typeof jwk.kty !== 'string' || jwk.kty === 'oct') return undefined;
  const { keys, findings } = await readKey({ text: stringify(jwk) }, { encoding: 'text', takes: 'key-pair' });
  return findings.some(isError) ? undefined : keys[0];
}

/** For a proof that is made with the key in its own header. Anyone can make one, so it is never called valid. */
export async function checkWithOwnKey(token: Token, type: TokenType, options: ReplayOptions): Promise<SignatureCheck> {
  const { jwk, alg } = token.header.object;
  const keyless = unverified(token, type);
  const algorithm = algorithmNamed(alg);
  if (!jwk || !algorithm || algorithm.kty === 'oct' || !globalThis.crypto?.subtle) return keyless;
  const details = { path: 'jwk', source: type.source };
  const failing = (fault: Finding): SignatureCheck => ({ state: 'invalid', findings: [fault] });

  if (isObject(jwk) && [...PRIVATE_MEMBERS, 'k'].some((name) => name in jwk))
    return failing(messages.private({}, details));
  const key = await readBroughtKey(jwk);
  if (!key || !fits(key, algorithm)) return failing(messages.malformed({ alg: algorithm.name }, details));

  const check = await checkSignature(
    token,
    type,
    { keys: [{ ...key, kid: undefined }], summary: '', findings: [] },
    options,
  );
  const findings = check.findings.map((found) => ({
    ...found,
    ...(found.code === 'signature-mismatch' && messages.mismatch({}, { severity: found.severity })),
    aboutKey: false,
  }));
  if (check.state !== 'valid') return { state: check.state, findings, replays: check.replays };
  const note = messages.verifies({ thumbprint: quote(await thumbprint(key)) }, details);
  return { state: 'unchecked', findings: [...findings, note] };
}
