import { AlgorithmIdentifier } from '@peculiar/asn1-x509';
import { Constructed, fromBER, ObjectIdentifier, OctetString, Primitive, type AsnType } from 'asn1js';
import { concat, type Bytes } from '../../basics/bytes';
import { LIMITS } from '../../basics/limits';
import { tryParse } from '../asn1';
import { decrypterFor } from './decrypt-pkcs8';

const ENCRYPTED_DATA = '1.2.840.113549.1.7.6';
const KEY_BAGS = ['1.2.840.113549.1.12.10.1.1', '1.2.840.113549.1.12.10.1.2'];
const CERTIFICATE_BAG = '1.2.840.113549.1.12.10.1.3';
/** Each may cost a key derivation. Real bundles have two. */
const MOST_SAFES = 10;

type Node = AsnType | undefined;

function parse(bytes: Uint8Array | undefined): Node {
  try {
    const parsed = bytes && fromBER(bytes);
    return parsed && parsed.offset >= 0 ? parsed.result : undefined;
  } catch {
    return undefined;
  }
}

const childrenOf = (node: Node): AsnType[] => (node instanceof Constructed ? node.valueBlock.value : []);
const at = (node: Node, ...path: number[]): Node => path.reduce((parent, index) => childrenOf(parent)[index], node);
const derOf = (node: Node): Bytes => concat(node?.valueBeforeDecodeView ?? new Uint8Array());

function typeOf(node: Node): string {
  const oid = at(node, 0);
  return oid instanceof ObjectIdentifier ? oid.getValue() : '';
}

/** BER lets a writer send an octet string in pieces, as some Java libraries do. */
function octetsOf(node: Node): Bytes {
  if (node instanceof OctetString) return new Uint8Array(node.getValue());
  if (node instanceof Primitive) return concat(node.valueBlock.valueHexView);
  return concat(...childrenOf(node).map(octetsOf));
}

async function bagsIn(safe: Node, passphrase: string): Promise<AsnType[] | 'locked'> {
  if (typeOf(safe) !== ENCRYPTED_DATA) return childrenOf(parse(octetsOf(at(safe, 1, 0))));
  const [, encryption, data] = childrenOf(at(safe, 1, 0, 1));
  const scheme = tryParse(derOf(encryption), AlgorithmIdentifier);
  const decrypt = scheme && decrypterFor(scheme);
  if (!decrypt) return [];
  const bags = childrenOf(parse(await decrypt(octetsOf(data), passphrase)));
  return typeOf(bags[0]) ? bags : 'locked';
}

function contentOf(bag: AsnType): Bytes[] {
  if (KEY_BAGS.includes(typeOf(bag))) return [derOf(at(bag, 1, 0))];
  return typeOf(bag) === CERTIFICATE_BAG ? [octetsOf(at(bag, 1, 0, 1, 0))] : [];
}

/**
 * The DER of each key and certificate in a bundle (RFC 7292). A key may still be encrypted. The bundle's MAC is not
 * checked: a wrong passphrase shows in what it decrypts.
 */
export async function openPkcs12(der: Bytes, passphrase: string): Promise<Bytes[] | 'locked' | 'damaged'> {
  const safes = childrenOf(parse(octetsOf(at(parse(der), 1, 1, 0))));
  if (safes.length === 0 || safes.length > MOST_SAFES) return 'damaged';
  const contents: Bytes[] = [];
  for (const safe of safes) {
    const bags = await bagsIn(safe, passphrase);
    if (bags === 'locked') return bags;
    contents.push(...bags.flatMap(contentOf));
  }
  return contents.slice(0, LIMITS.keysInSet);
}
