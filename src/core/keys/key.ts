import { fromCutBase64, toBase64url, withoutLeadingZeros, type Bytes } from '../basics/bytes';
import { shorten } from '../basics/words';
import { MIN_RSA_BITS, type Algorithm } from '../vocabulary/algorithms';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding } from '../vocabulary/finding';

const messages = defineMessages('key', {
  tooSmall: {
    code: 'key-too-small',
    message: '{{key}} has {{bits}} bits. An RSA key must have at least {{least}}.',
    remedy: 'Generate a new key {{@newKey}} and register it.',
    source: rfc(7518, '3.3'),
    aboutKey: true,
  },
});

/** The JWK members that make up the key itself, in base64url. */
export interface Material {
  kty: string;
  crv?: string;
  /** Only in an AKP key, where it names the parameter set. */
  alg?: string;
  [member: string]: string | undefined;
}

export interface Certificate {
  subject: string;
  issuer: string;
  notBefore: number;
  notAfter: number;
  der?: Bytes;
}

export interface Key {
  material: Material;
  /** What it was read from, such as "SEC1". */
  format: string;
  kid?: string;
  /** The JWK's own `alg`. */
  alg?: string;
  /** Its place in a key set. */
  index?: number;
  certificate?: Certificate;
  /** What the key's file says of it: the account that it belongs to, and its id there. */
  file?: { account?: string; keyId?: string };
  /** It became a key only by swapping x and y, so nothing verifies with it as it stands. */
  isSwapped?: boolean;
}

export const PUBLIC_MEMBERS: ReadonlyMap<string, string[]> = new Map([
  ['RSA', ['n', 'e']],
  ['EC', ['crv', 'x', 'y']],
  ['OKP', ['crv', 'x']],
  ['AKP', ['alg', 'pub']],
]);

/** Members that describe a key and give nothing away. */
export const LABELS = ['kid', 'use', 'alg', 'key_ops', 'x5c', 'x5t', 'x5t#S256', 'x5u'];
export const PUBLISHABLE_MEMBERS = ['kty', ...[...PUBLIC_MEMBERS.values()].flat(), ...LABELS];
export const PRIVATE_MEMBERS = ['d', 'p', 'q', 'dp', 'dq', 'qi', 'oth', 'priv'];

export const secretKey = (bytes: Uint8Array): Key => ({
  material: { kty: 'oct', k: toBase64url(bytes) },
  format: 'secret',
});

export const secretBytes = ({ material }: Key): Bytes => fromCutBase64(material.k ?? '');

export const isSecret = ({ material }: Key): boolean => material.kty === 'oct';

export const isPrivate = ({ material }: Pick<Key, 'material'>): boolean => (material.d ?? material.priv) !== undefined;

export const canSign = (key: Key): boolean => isSecret(key) || isPrivate(key);

/** Copies by an allow-list, so that no private member gets through. */
export function publicMaterial(material: Material): Material {
  return {
    kty: material.kty,
    ...Object.fromEntries((PUBLIC_MEMBERS.get(material.kty) ?? []).map((name) => [name, material[name]])),
  };
}

export const haveSamePublicKey = (a: Key, b: Pick<Key, 'material'>): boolean =>
  !isSecret(a) && JSON.stringify(publicMaterial(a.material)) === JSON.stringify(publicMaterial(b.material));

export const modulusOf = ({ material }: Key): Bytes => withoutLeadingZeros(fromCutBase64(material.n ?? ''));

export function rsaBits(key: Key): number {
  const modulus = modulusOf(key);
  return modulus.length * 8 - (Math.clz32(modulus[0] ?? 0) - 24);
}

export const isTooSmall = (key: Key): boolean => key.material.kty === 'RSA' && rsaBits(key) < MIN_RSA_BITS;

export const fits = ({ material }: Key, { name, kty, crv }: Algorithm): boolean =>
  material.kty === kty && material.crv === crv && (kty !== 'AKP' || material.alg === name);

/** "EC P-256 private key". */
export function describeKey(key: Key): string {
  const { kty, crv, alg } = key.material;
  if (kty === 'oct') return 'shared secret';
  const kind = kty === 'RSA' ? `RSA ${rsaBits(key)}-bit` : kty === 'EC' ? `EC ${crv}` : (crv ?? alg);
  return `${kind} ${isPrivate(key) ? 'private' : 'public'} key`;
}

/** `Key 2 ("2026-a")` in a set, else "The key". */
export function nameKey({ index, kid }: Pick<Key, 'index' | 'kid'>): string {
  if (index === undefined) return 'The key';
  return `Key ${index + 1}${kid ? ` ("${shorten(kid, 48)}")` : ''}`;
}

export function checkKeySize(key: Key): Finding[] {
  if (!isTooSmall(key)) return [];
  const path = key.index === undefined ? undefined : `keys[${key.index}].n`;
  return [messages.tooSmall({ key: nameKey(key), bits: rsaBits(key), least: MIN_RSA_BITS }, { path })];
}
