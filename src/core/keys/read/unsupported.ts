import { defineMessages } from '../../vocabulary/define-messages';
import { phrase } from '../../vocabulary/phrase';
import { unreadable, UNREADABLE, type KeyReading, type UnreadKey } from '../key-reading';

const messages = defineMessages('unsupported-key', {
  format: { ...UNREADABLE, message: 'This is {{format}}. Claimcheck cannot use it.', remedy: '{{step}}' },
  webPage: {
    ...UNREADABLE,
    message: 'This is a web page, not a key.',
    remedy:
      'If it came from your jwks_uri, that address answers with a login or error page. It must answer with JWKS JSON to anyone.',
  },
  address: {
    ...UNREADABLE,
    message: 'This is an address, not a key.',
    remedy: 'Fetch the address {{@fetchKeys}}.',
  },
  token: { ...UNREADABLE, message: 'This is a token, not a key.', remedy: 'Check it {{@inspect}}.' },
});

const NEW_KEY = 'Make a P-256 key instead: openssl ecparam -name prime256v1 -genkey -noout -out key.pem';

export const WHERE_ML_DSA_WORKS = 'Use a browser or Node.js that has ML-DSA, such as a current Chrome.';

/** Formats that are recognised but not read, each with the step that resolves it. */
const UNSUPPORTED = {
  opensshEncrypted: [
    'an OpenSSH private key with a passphrase',
    'To verify, give its .pub file. To sign, remove the passphrase from a copy: ssh-keygen -p -N "" -f key-copy',
  ],
  putty: ['a PuTTY key', 'Convert it: puttygen key.ppk -O private-openssh -o key.pem'],
  pgp: ['an OpenPGP key', 'JWTs are not signed with those. Generate a key {{@newKey}}.'],
  javaKeyStore: [
    'a Java key store (JKS or JCEKS)',
    'Convert it: keytool -importkeystore -srckeystore keys.jks -destkeystore keys.p12 -deststoretype PKCS12',
  ],
  pkcs12: [
    'a PKCS#12 bundle with no key or certificate in a form that is read here',
    'Take the key out: openssl pkcs12 -legacy -in bundle.p12 -nocerts -nodes -out key.pem',
  ],
  pkcs7: ['a PKCS#7 certificate bundle', 'Take the certificates out: openssl pkcs7 -in bundle.p7b -print_certs'],
  request: ['a certificate request', 'Take the public key out: openssl req -in request.csr -pubkey -noout'],
  cipher: [
    'a key encrypted in a rare way, such as with scrypt, Camellia or RC4',
    'Encrypt it again: openssl pkcs8 -topk8 -v2 aes-256-cbc -in key.pem -out new.pem',
  ],
  explicitCurve: [
    'an EC key that spells out its curve’s parameters',
    'Convert it: openssl ec -in key.pem -param_enc named_curve -out new.pem',
  ],
  secp256k1: ['a secp256k1 key, not the P-256 (secp256r1) that ES256 needs', NEW_KEY],
  otherCurve: ['a key on a curve other than P-256, P-384, P-521 and Ed25519', NEW_KEY],
  ed448: ['an Ed448 key, which browsers cannot compute with', 'Verify the token with a library that has Ed448.'],
  mlDsa: ['an ML-DSA key, an algorithm that this browser or Node.js does not have', WHERE_ML_DSA_WORKS],
  mlDsaExpanded: ['an ML-DSA private key without its seed, which browsers need', 'Give its public key.'],
  otherAlgorithm: ['a key of a kind other than RSA, EC, Ed25519 and ML-DSA, such as DSA', NEW_KEY],
} as const;

export type UnsupportedFormat = keyof typeof UNSUPPORTED;

const KINDS: Partial<Record<UnsupportedFormat, UnreadKey>> = {
  secp256k1: { kty: 'EC', crv: 'secp256k1' },
  otherCurve: { kty: 'EC', crv: 'another curve' },
  ed448: { kty: 'OKP', crv: 'Ed448' },
  mlDsa: { kty: 'AKP' },
};

export function unsupported(format: UnsupportedFormat): KeyReading {
  const [name, remedy] = UNSUPPORTED[format];
  const kind = KINDS[format];
  return { ...unreadable(messages.format({ format: phrase(name), step: phrase(remedy) })), unread: kind && [kind] };
}

const TEXT_MARKS: [RegExp, UnsupportedFormat][] = [
  [/PuTTY-User-Key/, 'putty'],
  [/^PGP /, 'pgp'],
  [/^JAVA KEY STORE$/, 'javaKeyStore'],
  [/^PKCS ?#?7$/, 'pkcs7'],
  [/CERTIFICATE REQUEST/, 'request'],
  [/^DSA /, 'otherAlgorithm'],
];

/** Takes a PEM label, or text that has none. */
export function nameUnsupportedText(text: string): KeyReading | undefined {
  const format = TEXT_MARKS.find(([mark]) => mark.test(text))?.[1];
  if (format) return unsupported(format);
  if (/^\s*<(?:!doctype|html|head|body|\?xml)/i.test(text)) return unreadable(messages.webPage());
  if (/^https?:\/\/\S+$/.test(text.trim())) return unreadable(messages.address());
  if (/^eyJ[\w-]+\.[\w-]+\.[\w-]*$/.test(text.trim())) return unreadable(messages.token());
  return undefined;
}
