// Keys and tokens for tests, made with node:crypto so that they owe nothing to the code under test.
import {
  constants,
  createHmac,
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  randomBytes,
  sign,
  timingSafeEqual,
  verify,
} from 'node:crypto';

export const NOW = 1_790_000_000;

export const base64url = (data) => Buffer.from(data).toString('base64url');
export const newSecret = () => `S3_${randomBytes(24).toString('base64url')}`;

const KINDS = {
  rsa: ['rsa', { modulusLength: 2048 }],
  rsa1024: ['rsa', { modulusLength: 1024 }],
  p256: ['ec', { namedCurve: 'P-256' }],
  p384: ['ec', { namedCurve: 'P-384' }],
  p521: ['ec', { namedCurve: 'P-521' }],
  secp256k1: ['ec', { namedCurve: 'secp256k1' }],
  ed25519: ['ed25519'],
  ed448: ['ed448'],
  x25519: ['x25519'],
};
const AS_PEM = {
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  publicKeyEncoding: { type: 'spki', format: 'pem' },
};
const pairs = new Map();

/** The same pair for the same kind and label, since RSA keys are slow to make. */
export function keyPair(kind, label = '') {
  if (!pairs.has(kind + label)) {
    // Node 20 can deadlock when a newly generated KeyObject is exported as a JWK. An imported one is safe.
    const [type, options] = KINDS[kind];
    const { privateKey: privatePem, publicKey: publicPem } = generateKeyPairSync(type, { ...options, ...AS_PEM });
    const [privateKey, publicKey] = [createPrivateKey(privatePem), createPublicKey(publicPem)];
    pairs.set(kind + label, {
      privateKey,
      publicKey,
      privatePem,
      publicPem,
      privateJwk: privateKey.export({ format: 'jwk' }),
      publicJwk: publicKey.export({ format: 'jwk' }),
    });
  }
  return pairs.get(kind + label);
}

const hashOf = (alg) => (alg.startsWith('Ed') ? null : `sha${alg.slice(2)}`);
const optionsFor = (alg, key) => ({
  key,
  dsaEncoding: 'ieee-p1363',
  ...(alg.startsWith('PS') && { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: alg.slice(2) / 8 }),
});

export const signatureOf = (input, alg, key) =>
  alg.startsWith('HS')
    ? createHmac(hashOf(alg), key).update(input).digest()
    : sign(hashOf(alg), Buffer.from(input), optionsFor(alg, key));

/** `claims` is an object, or the payload's exact text. */
export function mint(claims, key, header = { alg: 'HS256', typ: 'JWT' }) {
  const payload = typeof claims === 'string' ? claims : JSON.stringify(claims);
  const input = `${base64url(JSON.stringify(header))}.${base64url(payload)}`;
  return `${input}.${base64url(signatureOf(input, header.alg, key))}`;
}

export function decode(token) {
  const [header, claims] = token.split('.', 2).map((part) => JSON.parse(Buffer.from(part, 'base64url')));
  return { header, claims };
}

export function verifies(token, key) {
  const { alg } = decode(token).header;
  const input = token.slice(0, token.lastIndexOf('.'));
  const signature = Buffer.from(token.slice(input.length + 1), 'base64url');
  return alg.startsWith('HS')
    ? timingSafeEqual(signatureOf(input, alg, key), signature)
    : verify(hashOf(alg), Buffer.from(input), optionsFor(alg, key), signature);
}

/** A sound Zoom Cobrowse payload at `now`. */
export const cobrowseClaims = (change = {}, now = NOW) => ({
  app_key: 'Kq3vT8sLw2XyB7nRd4Ja',
  role_type: 1,
  iat: now - 30,
  exp: now - 30 + 7200,
  user_id: 'customer-17',
  user_name: 'Customer',
  ...change,
});
