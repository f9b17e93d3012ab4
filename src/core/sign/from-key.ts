import { toBase64, toBase64url } from '../basics/bytes';
import type { JsonObject } from '../basics/json';
import { digestsOf } from '../inspect/key-digests';
import { fits, type Key } from '../keys/key';
import { kidOf } from '../keys/write/export-key';
import { DIGEST_BYTES, namesCertificate, readDigest } from '../rules/thumbprints';
import type { TokenType } from '../token-types/token-type';
import { ALGORITHMS } from '../vocabulary/algorithms';
import { algorithmsOf, fieldOf, SETTINGS, UNKNOWN_KID, usualAlgorithmOf, type FormValues } from './form';

/** The fields that a key's file has the values of. */
export function fieldsFromFile(type: TokenType, file: Key['file']): FormValues {
  const account = type.claims.find(({ isKeyAccount }) => isKeyAccount);
  return {
    ...(account && file?.account && { [fieldOf(account)]: file.account }),
    ...('kid' in type.header && file?.keyId && { [SETTINGS.kid]: file.keyId }),
  };
}

/** The form's values, with each empty field that follows from the key filled in. */
export async function withKeysValues(type: TokenType, values: FormValues, key: Key, all: Key[]): Promise<FormValues> {
  const known = fieldsFromFile(type, key.file);
  for (const { name, fingerprint } of type.claims) {
    if (!fingerprint || !values[fingerprint.after]) continue;
    const [digest] = await digestsOf(key, all, { of: 'public key', hash: 'SHA-256' });
    if (digest) known[name] = values[fingerprint.after] + fingerprint.joint + toBase64(digest);
  }
  const [certificate] = namesCertificate(type) ? await digestsOf(key, all, { of: 'certificate', hash: 'SHA-256' }) : [];
  if (certificate) known[SETTINGS.thumbprint] = toBase64url(certificate);
  return { ...values, ...Object.fromEntries(Object.entries(known).filter(([field]) => !values[field])) };
}

function algorithmFor(type: TokenType, key: Key | undefined): string {
  // A JWK's own alg is published with it, so the token must agree wherever the vendor may take that.
  const marked = ALGORITHMS.filter(
    ({ name }) => name === key?.alg && (type.algorithms.includes(name) || type.doubtfulAlgorithms?.pattern.test(name)),
  );
  const algorithm = key && [...marked, ...algorithmsOf(type), ...ALGORITHMS].find((candidate) => fits(key, candidate));
  return algorithm?.name ?? usualAlgorithmOf(type);
}

/** Only where the user publishes the key can its kid be made up. Any other is the vendor's to give. */
export const choosesOwnKid = (type: TokenType): boolean => type.key.portal?.form === 'jwks';

async function kidFor(type: TokenType, typed: string, key: Key | undefined): Promise<string> {
  if (typed) return typed;
  if (!choosesOwnKid(type)) return key?.kid ?? '';
  return key ? kidOf(key) : UNKNOWN_KID;
}

/** Takes a thumbprint as a portal shows it. Its length says which member it belongs in. */
function thumbprintMember(typed: string): JsonObject {
  const digest = readDigest(typed)?.digest;
  if (!digest) return { 'x5t#S256': typed };
  return { [digest.length === DIGEST_BYTES['SHA-1'] ? 'x5t' : 'x5t#S256']: toBase64url(digest) };
}

/** The type's header, with the members that follow from the key and the form. */
export async function headerFor(type: TokenType, values: FormValues, key: Key | undefined): Promise<JsonObject> {
  const header = {
    ...type.header,
    alg: algorithmFor(type, key),
    ...('kid' in type.header && { kid: await kidFor(type, values[SETTINGS.kid]?.trim() ?? '', key) }),
    ...(namesCertificate(type) && thumbprintMember(values[SETTINGS.thumbprint]?.trim() ?? '')),
  };
  return Object.fromEntries(Object.entries(header).filter(([, value]) => value !== ''));
}
