import type { Bytes } from '../../basics/bytes';
import { LIMITS } from '../../basics/limits';
import { count } from '../../basics/words';
import { defineMessages } from '../../vocabulary/define-messages';
import { phrase } from '../../vocabulary/phrase';
import { describeKey, haveSamePublicKey, isPrivate, type Key } from '../key';
import { NO_KEY, unreadable, UNREADABLE, type KeyReading, type Repair } from '../key-reading';
import type { PemBlock } from '../pem';
import type { DerReading } from './der-reading';
import { readDer } from './read-der';
import { tooManyKeys } from './read-key-set';
import { nameUnsupportedText, unsupported } from './unsupported';

const DAMAGED = {
  ...UNREADABLE,
  remedy: 'Characters were lost or changed, or a + became a space. Copy the key again, or open its file.',
} as const;

const messages = defineMessages('pem', {
  encrypted: {
    code: 'key-encrypted',
    message: 'The private key is encrypted.',
    remedy: 'Give its passphrase {{@passphrase}}. It is kept only in memory.',
    aboutKey: true,
  },
  wrongPassphrase: {
    ...UNREADABLE,
    message: 'The passphrase does not open this encrypted key.',
    remedy: 'Check the passphrase: letter case and spaces count.',
  },
  notWhole: { ...DAMAGED, message: 'The {{block}} is damaged: its bytes do not form a whole key.' },
  notBase64: { ...DAMAGED, message: 'The {{block}} is damaged: its body is not base64.' },
  onlyCurve: {
    ...UNREADABLE,
    message: 'This block only names a curve. It holds no key.',
    remedy: 'Copy the EC PRIVATE KEY block that follows it.',
  },
});

function locked(passphrase: string, format: string): KeyReading {
  const why = passphrase ? messages.wrongPassphrase() : messages.encrypted();
  return { keys: [], findings: [why], summary: `Encrypted private key, ${format}`, isEncrypted: true };
}

const summarise = (key: Key) => `${describeKey(key)}, ${key.format}`;

async function readBytes(der: Bytes, { label = '', encryption }: PemBlock, passphrase: string): Promise<DerReading> {
  if (label.includes('SSH')) return (await import('./read-ssh')).readSsh(der, label);
  if (!encryption) return readDer(der, passphrase);
  const shut: DerReading = { kind: 'locked', label, format: 'traditional PEM' };
  if (!passphrase) return shut;
  const plain = (await import('./old-ciphers')).decryptPem(encryption, der, passphrase);
  if (plain === 'unsupported') return { kind: 'unsupported', format: 'cipher' };
  const reading = plain && (await readDer(plain));
  if (!reading || reading.kind === 'damaged') return shut;
  return reading.kind === 'key' ? { ...reading, wasEncrypted: true } : reading;
}

async function readBlock(block: PemBlock, passphrase: string, repairs: Repair[]): Promise<KeyReading> {
  const { label, der } = block;
  const named = nameUnsupportedText(label ?? '');
  if (named) return named;
  const reading = der && (await readBytes(der, block, passphrase));
  if (!reading || reading.kind === 'damaged') {
    const describe = der ? messages.notWhole : messages.notBase64;
    return unreadable(describe({ block: label ? `${label} block` : 'key' }));
  }
  if (reading.kind === 'unsupported') return unsupported(reading.format);
  if (reading.kind === 'locked') return locked(passphrase, reading.format);
  if (label && label !== reading.label)
    repairs.push(phrase('the label {{label}} on what should be labelled {{right}}', { label, right: reading.label }));
  return { ...NO_KEY, keys: [reading.key, ...(reading.others ?? [])], isEncrypted: reading.wasEncrypted };
}

/** In a chain only the leaf's key signs tokens, whatever the order of the certificates. */
function withoutIssuers(keys: Key[]): Key[] {
  const issuers = new Set(
    keys.flatMap(({ certificate }) =>
      certificate && certificate.issuer !== certificate.subject ? [certificate.issuer] : [],
    ),
  );
  const leaves = keys.filter(({ certificate }) => !certificate || !issuers.has(certificate.subject));
  return leaves.length > 0 ? leaves : keys;
}

/** A private key and its certificate are one key, which is known by the certificate's thumbprint. */
function joinCertificates(keys: Key[]): Key[] {
  const owners = keys.filter(isPrivate);
  const certified = keys.filter(({ certificate }) => certificate);
  return [
    ...owners.map((key) => ({
      ...key,
      certificate: certified.find((other) => haveSamePublicKey(other, key))?.certificate,
    })),
    ...keys.filter(
      (key) => !owners.some((owner) => owner === key || (key.certificate && haveSamePublicKey(owner, key))),
    ),
  ];
}

export async function readPemBlocks(allBlocks: PemBlock[], passphrase: string, repairs: Repair[]): Promise<KeyReading> {
  if (allBlocks.length > LIMITS.keysInSet) return tooManyKeys(allBlocks.length);
  const blocks = allBlocks.filter(({ label }) => !label?.endsWith('PARAMETERS'));
  if (blocks.length === 0) return unreadable(messages.onlyCurve());
  if (blocks.length < allBlocks.length) repairs.push('an EC PARAMETERS block beside it');

  const readings = await Promise.all(blocks.map((block) => readBlock(block, passphrase, repairs)));
  const unread = readings.flatMap((reading) => reading.unread ?? []);
  // A key on a curve that cannot be used here does not keep the others from being tried.
  const failed = readings.find(
    (reading) => reading.keys.length === 0 && (!reading.unread || unread.length === readings.length),
  );
  if (failed) return failed;
  const all = joinCertificates(readings.flatMap((reading) => reading.keys));
  const keys = withoutIssuers(all);
  const inChain = keys.length < all.length ? `, the leaf of a chain of ${count(all.length, 'certificate')}` : '';
  const summary = keys.length > 2 ? `${keys.length} keys` : keys.map(summarise).join('; ') + inChain;
  return { keys, unread, summary, findings: [], isEncrypted: readings.some(({ isEncrypted }) => isEncrypted) };
}
