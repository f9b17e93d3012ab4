import { asText } from '../../basics/json';
import { matches } from '../../token-types/marks';
import { finding } from '../../vocabulary/finding';
import { FIREBASE, isFrom, type Case } from '../case';
import type { Trap } from './trap';

const SECRET = String.raw`(process\.env\.\w{1,60}|"[^"\n]{1,200}"|'[^'\n]{1,200}')`;
const callWith = (verb: string) =>
  new RegExp(
    String.raw`\bjwt\.(?:${verb})\(\s{0,40}(?:\{[^{}]{0,400}\}|[\w.]{1,60}),\s{0,40}${SECRET}\s{0,40}[,)]`,
    'gi',
  );
const [SIGNS, VERIFIES] = [callWith('sign|encode'), callWith('verify|decode')];

/** Only values of one kind can be told apart: a variable may well hold the text beside it. */
function usesTwoSecrets({ code }: Case): boolean {
  const [signing = [], verifying = []] = [SIGNS, VERIFIES].map((call) =>
    [...code.matchAll(call)].map(([, secret = '']) => secret.replace(/^'(.*)'$/, '"$1"')),
  );
  const kinds = new Set([...signing, ...verifying].map((secret) => secret.startsWith('"')));
  const isEachRead = signing.length === code.match(/\bjwt\.(?:sign|encode)\(/gi)?.length;
  // A refresh route rightly verifies with one secret and signs with another.
  if (!isEachRead || kinds.size > 1 || /\b(?:verify|decode)\(\s{0,40}[\w.]{0,40}refresh/i.test(code)) return false;
  return verifying.length > 0 && !verifying.some((secret) => signing.includes(secret));
}

const MAKES_A_KEY =
  /(?<!encode\()Keys\.secretKeyFor\(|(?<!encode\()Jwts\.SIG\.\w+\.key\(\)|\b(?:jwt_?)?secret(?:_?key)?["'\]]{0,2} ?= ?(?:crypto\.randomBytes|os\.urandom|secrets\.token_\w+)\(/i;
const LOADS_A_KEY =
  /hmacShaKeyFor|@Value\(|jwt_?secret\w{0,4}["'\]]{0,2} ?= ?(?:["']|os\.(?:environ|getenv)|process\.env)/i;

/** Where a service's addresses name the tenant, pool or realm. */
const TENANTS = [
  /\/\/([\w.-]{1,80})\.auth0\.com\b/g,
  /\/\/([\w-]{1,80}?)(?:-admin)?\.okta(?:preview)?\.com\b/g,
  /\b([a-z]{2}-[a-z]{4,9}-\d_[A-Za-z\d]{9})\b/g,
  /\/realms\/([\w.-]{0,79}\w)(?=\/protocol\/openid-connect\/certs|$)/g,
];
const VENDORS_OWN = /^(?:cdn(?:\.\w+)?|community|manage|www|developer|devforum|support|help|login)$/;
const REDACTED = /xxx|your|example|domain|tenant|redacted|^my/i;

function namesAnotherTenant({ token, code }: Case): boolean {
  const iss = asText(token.payload.object.iss) ?? '';
  return TENANTS.some((pattern) => {
    const [[own] = [], named = []] = [iss, code].map((text) =>
      [...text.matchAll(pattern)].map(([, name = '']) => name).filter((name) => !VENDORS_OWN.test(name)),
    );
    return own !== undefined && named.length > 0 && !named.some((name) => name === own || REDACTED.test(name));
  });
}

/** The pasted code shows how the verifier comes to have another key than the signer. */
export const OTHER_KEYS: Trap[] = [
  {
    about: ['signature'],
    fits: (held) => matches(held.token.header.object.alg, /^HS/) && usesTwoSecrets(held),
    cause: finding(
      'verifier-setup',
      'The pasted code signs with one secret, and verifies with another.',
      'Give both calls the same value. Keep a second secret only for another kind of token, such as refresh tokens.',
    ),
  },
  {
    about: ['signature'],
    fits: ({ code, signature }) => signature === 'unchecked' && MAKES_A_KEY.test(code) && !LOADS_A_KEY.test(code),
    cause: finding(
      'verifier-setup',
      'The pasted code makes a new random key each time that it runs, so a token fails after a restart, or in another instance.',
      'Make the key once, keep it in the settings, and load it on both sides.',
    ),
  },
  {
    about: ['kid', 'signature', 'any'],
    fits: namesAnotherTenant,
    cause: finding(
      'issuer-mismatch',
      'The paste names another tenant, user pool or realm than the token’s iss does, and each has its own keys.',
      'Get the token from the verifier’s. Point the verifier at the one in iss only if that is your own.',
      { path: 'iss' },
    ),
  },
  {
    about: ['kid', 'signature'],
    fits: ({ token, code }) =>
      matches(token.payload.object.iss, /\.b2clogin\.com\//) &&
      /login\.microsoftonline\.com\/[\w.-]+\/discovery\/(?:v2\.0\/)?keys(?!\?p=)/.test(code),
    cause: finding(
      'verifier-setup',
      'The token is from Azure AD B2C, and the pasted address has Entra’s keys. B2C has its own.',
      'Take jwks_uri from the discovery document of the user flow, on b2clogin.com.',
    ),
  },
  {
    about: ['kid', 'signature'],
    fits: (held) =>
      isFrom(held, FIREBASE) && /googleapis\.com\/oauth2\/v\d\/certs|\bverify_oauth2_token\(/.test(held.code),
    cause: finding(
      'verifier-setup',
      'The token is from Firebase, and the pasted code uses the keys of Google’s own sign-in. Firebase has others.',
      'Verify it with the Firebase Admin SDK, or with the keys of securetoken@system.gserviceaccount.com.',
    ),
  },
  {
    about: ['key-set', 'any'],
    fits: (held) =>
      matches(held.token.payload.object.iss, /^https?:\/\/(?:localhost|127\.0\.0\.1)[:/]/) &&
      matches(held.token.header.object.alg, /^[REP]S/) &&
      /\b(?:docker|containeri[sz]ed|kubernetes)\b/i.test(held.paste) &&
      /ECONNREFUSED|Connection refused|ConnectException/i.test(held.paste),
    cause: finding(
      'verifier-setup',
      'The token’s issuer is on localhost, and the paste speaks of containers and a refused connection. Inside one, localhost is that container, which has no keys to give.',
      'Give the issuer one address that the browser and the containers both reach, and use it on every side.',
    ),
  },
];
