import { secretIn } from './forms.js';
import { cobrowseClaims, keyPair, mint, NOW } from './mint.js';

const withSecret = (encoding) => () => {
  const { text, verifier } = secretIn(encoding);
  return { signer: verifier, key: text };
};
const withPair = (kind) => () => ({ signer: keyPair(kind).privateKey, key: keyPair(kind).publicPem });
const times = (now, lifetime) => ({ iat: now - 30, exp: now - 30 + lifetime });
const HS256 = { alg: 'HS256', typ: 'JWT' };

/** Each type as its vendor documents it: header, key and claims. */
const SOUND = {
  'zoom-cobrowse': [HS256, withSecret('utf8'), (now) => cobrowseClaims({}, now)],
  'zoom-byok': [
    { alg: 'ES256', typ: 'JWT', kid: 'k1' },
    withPair('p256'),
    (now) => ({ iss: 'Zx81hQ0p', sub: 'Zx81hQ0p', aud: 'https://zoom.us/oauth/token', ...times(now, 300), jti: 'j-1' }),
  ],
  'zoom-consumer': [
    { cty: 'text/plain', alg: 'ES256' },
    withPair('p256'),
    (now) => ({ exp: now + 3600, email: 'visitor@example.com' }),
  ],
  'cobrowse-io': [
    { alg: 'RS256', typ: 'JWT' },
    withPair('rsa'),
    (now) => ({ ...times(now, 3600), aud: 'https://cobrowse.io', iss: 'lic8Hq2', sub: 'agent@example.com' }),
  ],
  'webex-connect': [HS256, withSecret('base64'), (now) => ({ exp: now + 3600, appId: 'TR21063826' })],
  'zoom-video': [
    HS256,
    withSecret('utf8'),
    (now) => ({ app_key: 'Vd9sLw2Xy', role_type: 1, tpc: 'Stand-up', version: 1, ...times(now, 7200) }),
  ],
  'zoom-meeting': [
    HS256,
    withSecret('utf8'),
    (now) => ({ appKey: 'Mt4sLw2Xy', mn: 8123456789, role: 0, ...times(now, 7200), tokenExp: now + 7170 }),
  ],
  generic: [HS256, withSecret('utf8'), (now) => ({ sub: 'u-1', ...times(now, 3600) })],
};

export const RECOGNISED_TYPES = Object.keys(SOUND);

/** A correct token but for `change`, where undefined leaves a claim out, and the key field's text that verifies it. */
export function soundToken(typeId, change = {}, { header: headerChange, now = NOW } = {}) {
  const [header, makeKey, claims] = SOUND[typeId];
  const { signer, key } = makeKey();
  return { token: mint({ ...claims(now), ...change }, signer, { ...header, ...headerChange }), key, signer };
}
