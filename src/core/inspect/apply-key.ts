import { asText } from '../basics/json';
import type { Catalogue } from '../catalogue/catalogue';
import type { KeyInput, KeyReading } from '../keys/key-reading';
import type { Expectation } from '../keys/read/read-key';
import { readKeyOnce } from '../keys/read/read-key-once';
import { claimsOf } from '../rules/check-rules';
import { BatchVerifier } from '../signature/batch-verifier';
import { checkSignature } from '../signature/check-signature';
import { unverified, withUncheckedWarning, type SignatureCheck } from '../signature/signature-check';
import { withEmptyPayload } from '../token/read-payload';
import { hasFinding } from '../token/token';
import { algorithmNamed } from '../vocabulary/algorithms';
import type { Finding } from '../vocabulary/finding';
import { asExplanation, checkKeyEvidence } from './key-evidence';
import type { KeyResult } from './report';
import type { Subject } from './subject';

function expectationFor({ pasted, type }: Subject): Expectation {
  const alg = asText(pasted.header.object.alg) ?? '';
  const needsKeyPair = pasted.isEncrypted ? /^(?:RSA|ECDH)/.test(alg) : (algorithmNamed(alg)?.kty ?? 'oct') !== 'oct';
  return { encoding: type.key.encoding ?? 'text', takes: needsKeyPair ? 'key-pair' : undefined };
}

async function verify(
  { pasted, type }: Subject,
  reading: KeyReading,
  catalogue: Catalogue,
  batch?: BatchVerifier,
): Promise<SignatureCheck> {
  const options = { loadMistakes: catalogue.loadSigningMistakes };
  const given = await (batch?.check(pasted, type, reading, options) ?? checkSignature(pasted, type, reading, options));
  if (!type.key.isInHeader) return given;
  // A server verifies with the header's key, whatever key is given here.
  const own = await (await import('./own-key')).checkWithOwnKey(pasted, type, options);
  if (own.state === 'invalid' || (batch && given.state !== 'valid')) return own;
  return given.state === 'unchecked'
    ? { ...own, findings: [...own.findings, ...(batch ? [] : reading.findings)] }
    : given;
}

async function weighKey(
  { pasted, type }: Subject,
  { keys }: KeyReading,
  { signer, findings }: SignatureCheck,
): Promise<Finding[]> {
  if (signer) return checkKeyEvidence(claimsOf(pasted), type, signer, keys);
  const [only] = keys;
  if (!only || keys.length > 1 || !findings.some(({ code }) => code === 'signature-mismatch')) return [];
  return (await checkKeyEvidence(claimsOf(pasted), type, only, keys)).map(asExplanation);
}

/** Reads the key, and verifies or decrypts the token with it. */
export async function applyKey(
  subject: Subject,
  key: KeyInput,
  catalogue: Catalogue,
  batch?: BatchVerifier,
): Promise<KeyResult> {
  const result = await verifyOrDecrypt(subject, key, catalogue, batch);
  // A fault of the key says as much already, but a scan shows those only once, beside the key.
  const isSaid = !batch && result.signature.findings.some((found) => found.aboutKey && found.severity !== 'info');
  return key.text === '' || isSaid || hasFinding(subject.pasted, 'payload-detached')
    ? result
    : { ...result, signature: withUncheckedWarning(result.signature) };
}

async function verifyOrDecrypt(
  subject: Subject,
  key: KeyInput,
  catalogue: Catalogue,
  batch?: BatchVerifier,
): Promise<KeyResult> {
  const { pasted, type } = subject;
  const reading = await readKeyOnce(key, expectationFor(subject), catalogue.vendorFiles);
  if (!pasted.isEncrypted) {
    const signature = await verify(subject, reading, catalogue, batch);
    // In a settings file, verifying shows which entry is the key.
    const settled = signature.reading ?? reading;
    const evidence = await weighKey(subject, settled, signature);
    const disclosures = pasted.disclosures ? await (await import('./check-disclosures')).checkDisclosures(pasted) : [];
    const isEmpty = signature.state === 'valid' && hasFinding(pasted, 'payload-detached');
    return {
      reading: settled,
      signature: { ...signature, findings: [...signature.findings, ...evidence, ...disclosures] },
      inner: isEmpty ? withEmptyPayload(pasted) : undefined,
    };
  }
  const keyless = unverified(pasted, type);
  if (reading.keys.length > 0 && pasted.segments.length === 5) {
    const decrypted = await (await import('./decrypt')).decryptAndVerify(subject, reading);
    // Where only the issuer has the key, it is no fault that this one fails.
    return type.key.isIssuerOnly && !decrypted.inner ? { reading, signature: keyless } : decrypted;
  }
  return { reading, signature: { ...keyless, findings: [...keyless.findings, ...reading.findings] } };
}
