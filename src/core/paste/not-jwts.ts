import { endsLikeBase64, textFromBase64 } from '../basics/bytes';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';

/** Something that people paste or send in a JWT's place. */
export interface NotJwt {
  /** `value` is one unbroken run of the paste, and `decoded` the same read as base64. */
  is: (value: string, decoded: string) => boolean;
  /** It shows for what it is anywhere in a text, not only where a token belongs. */
  isUnmistakable?: boolean;
  describe: () => Finding;
}

/** HS256, HS384, ES256 or HS512, ES384, ES512, and RSA of 2048 to 4096 bits. */
const SIGNATURE_LENGTHS = [43, 64, 86, 128, 176, 342, 512, 683];
const code = 'token-not-jwt';

const messages = defineMessages('not-jwt', {
  saml: {
    code,
    message: 'This is a SAML assertion, which is XML and not a JWT.',
    remedy:
      'Use a SAML tool. If a JWT is wanted, the app must sign in with OpenID Connect, or exchange the assertion for one.',
  },
  paseto: { code, message: 'This is a PASETO token, not a JWT.', remedy: 'Verify it with a PASETO library.' },
  unset: {
    code,
    message: 'This is not a token. It is what an unset variable looks like as text.',
    remedy: 'Find where the token is read before it has arrived, or under the wrong name.',
  },
  opaque: {
    code,
    message:
      'This is an opaque access token, not a JWT. It holds nothing to decode: only its issuer can say what it stands for.',
    remedy:
      'If the verifier wants a JWT, send the ID token or the assertion, not the access token that was given for it.',
  },
  hex: {
    code,
    message: 'This is 32 bytes in hex: a bare HMAC signature, such as a user_hash, or a secret.',
    remedy: 'A JWT has a header and a payload before its signature. If this is the secret, give it {{@key}}.',
  },
  signature: {
    code,
    message:
      'This has the length of a bare signature, the last of a JWT’s three parts. It could also be a secret or an opaque token.',
    remedy: 'Send the whole token, header.payload.signature. Some SDKs call that whole token “the signature”.',
  },
  unknown: {
    code,
    message:
      'This is not a JWT. It may be an opaque token, an API key or a secret. It holds nothing to decode: only its issuer can say what it stands for.',
    remedy:
      'If you expected a JWT access token, ask the issuer for one with your API as its audience. A secret or API key is not sent itself: sign a JWT with it. To verify a token with it, give it {{@key}}.',
  },
});

/** An issuer's access tokens that are known by how they start. */
export function opaqueToken(prefix: RegExp): NotJwt {
  const pattern = new RegExp(String.raw`^(?:${prefix.source})\S{16}`);
  return { is: (value) => pattern.test(value), describe: messages.opaque };
}

const NOT_JWTS: NotJwt[] = [
  {
    is: (value, decoded) =>
      /<(?:\w+:)?(?:Assertion|Response)\b/.test(decoded) || value.includes('urn:oasis:names:tc:SAML'),
    isUnmistakable: true,
    describe: messages.saml,
  },
  { is: (value) => /^v[1-4]\.(?:local|public)\./.test(value), isUnmistakable: true, describe: messages.paseto },
  { is: (value) => /^(?:undefined|null|None)$/.test(value), describe: messages.unset },
];

/** These go by length and alphabet alone, so they are tried last. */
const BY_SHAPE: NotJwt[] = [
  { is: (value) => /^[\da-f]{64}$/i.test(value), describe: messages.hex },
  {
    is: (value) =>
      /^[\w-]+=?$/.test(value) &&
      SIGNATURE_LENGTHS.includes(value.replace('=', '').length) &&
      endsLikeBase64(value.replace('=', '')),
    describe: messages.signature,
  },
  { is: (value) => /^(?=.*\d|.*[a-z][A-Z])[\w+/=.~-]{20,}(?::[\da-f]{20,})?$/.test(value), describe: messages.unknown },
];

const ALONE_ON_ITS_LINE = String.raw`^[ \t]*(?:bearer +)?["']?(?=[^\s"']+["']?[ \t\r]*$)`;
const AFTER_A_SCHEME = String.raw`\bbearer +|\bauthorization: (?!basic)[a-z]+ `;
/** A long name of letters after ` = ` is a variable. */
const ASSIGNMENT = String.raw`(?:=|: ?| ?= (?![a-z_.]{10,}(?![\w.-])))`;
const UNDER_A_TOKENS_NAME = `(?:token|signature|assertion|jwt)["']?${ASSIGNMENT}["']?`;
const WHERE_A_TOKEN_BELONGS = new RegExp(
  String.raw`(?:${ALONE_ON_ITS_LINE}|${AFTER_A_SCHEME}|${UNDER_A_TOKENS_NAME})([^\s"'&,;]+)`,
  'gim',
);
const MOST_TRIED = 50;

/** Names what a text with no JWT in it holds instead, if that can be told. */
export function nameNotJwt(text: string, ofVendors: readonly NotJwt[]): Finding | undefined {
  const inPlace = [...text.matchAll(WHERE_A_TOKEN_BELONGS)].map(([, value = '']) => value);
  // SAML's base64 usually comes wrapped.
  const anywhere = [...(text.match(/[\w+/.:-]{24,}/g) ?? []), text.replace(/\s/g, '')];
  const kinds = [...NOT_JWTS, ...ofVendors, ...BY_SHAPE].sort(
    (a, b) => Number(!a.isUnmistakable) - Number(!b.isUnmistakable),
  );
  for (const { is, isUnmistakable, describe } of kinds) {
    const values = (isUnmistakable ? [...inPlace, ...anywhere] : inPlace).slice(-MOST_TRIED);
    if (values.some((value) => is(value, textFromBase64(value.slice(0, 2000))))) return describe();
  }
  return undefined;
}
