import { asText, isObject, kindOf, member, show } from '../basics/json';
import { oneOf } from '../basics/words';
import { matches } from '../token-types/marks';
import { finding, type Finding } from '../vocabulary/finding';
import { claimsIn, schemeSent, type Case } from './case';
import { meets, mismatch, unlikeAnySetting, unlikeSettings, valuesOf } from './check-expected';
import { claimOf, type Rejection } from '../evidence/errors/read-rejections';
import { senseOf } from '../diagnosis/topics';
import type { Topic } from '../evidence/errors/verifier';
import { keyChecksOf, skippedForUse, verifierKey } from './verifier-side';

/** A finding explains the refusal, or a sentence says why it is about another token, or there is neither. */
export interface Outcome {
  cause?: Finding;
  otherToken?: string;
}

type Hold = (refusal: Rejection, held: Case) => Outcome;

const asSetup: Hold = (refusal) => {
  const { meaning, remedy } = senseOf(refusal.message);
  const certainty = refusal.message.isUnconfirmed ? 'likely' : undefined;
  return { cause: finding('verifier-setup', meaning, remedy, { certainty }) };
};

const holdValue: Hold = (refusal, held) => {
  const claim = claimOf(refusal) ?? '';
  const claims = claimsIn(held);
  const expected = refusal.values.expected?.length ? refusal.values.expected : (held.expected[claim] ?? []);
  const [got] = refusal.values.got ?? [];
  if (got && refusal.values.expected?.includes(got))
    return {
      cause: finding(
        'verifier-setup',
        `The message shows the same ${claim} on both sides, so its setting differs in something that does not show.`,
        'Look for a space, a line break or an invisible character in that setting.',
        { certainty: 'likely' },
      ),
    };
  if (meets(claim, expected, claims))
    return refusal.values.expected?.length ? { otherToken: `This token has the very ${claim} that it expects.` } : {};
  const bySettings = expected.length === 0 && unlikeSettings(claim, held);
  if (bySettings) return { cause: bySettings };
  const about = claim === 'aud' ? 'audience' : claim === 'iss' && !refusal.message.claim ? 'issuer' : undefined;
  const { remedy } = senseOf({ ...refusal.message, about: about ?? 'claim-value' });
  const found = mismatch(claim, expected, claims, held.gate, expected.length > 0 ? refusal.message.remedy : remedy);
  return { cause: refusal.message.isUnconfirmed ? { ...found, certainty: 'likely' } : found };
};

/** For a service that says the same of any fault, a warning in plain sight is likelier than a key that nothing here can see. */
function doubtOrKey(refusal: Rejection, held: Case): Finding {
  const doubt = held.findings.find(
    ({ code, severity, path }) =>
      severity === 'warning' && path !== 'aud' && ['claim-value', 'issued-in-future'].includes(code),
  );
  if (!doubt) return verifierKey(refusal, held);
  const remedy = `${doubt.remedy} If that does not help, check these on the verifier’s side.`;
  return { ...doubt, severity: 'error', certainty: 'likely', remedy, steps: keyChecksOf(refusal, held) };
}

const holdSignature: Hold = (refusal, held) => {
  if (held.signature === 'valid')
    return { cause: refusal.message.isCatchAll ? doubtOrKey(refusal, held) : verifierKey(refusal, held) };
  // As for a Microsoft Graph token: no verifier but its own can succeed.
  const unverifiable = held.findings.find(({ code }) => code === 'signature-unverifiable');
  const purpose = held.findings.find(({ code }) => code === 'token-not-for-api') ?? unverifiable;
  return {
    cause: unverifiable &&
      purpose && { ...purpose, code: 'token-not-for-api', severity: 'error', certainty: undefined },
  };
};

const holdAny: Hold = (refusal, held) => {
  const isKeyLeft =
    held.signature === 'valid' && refusal.verifier.keyChecks && refusal.speaker === refusal.verifier.name;
  return { cause: unlikeAnySetting(held) ?? (isKeyLeft ? doubtOrKey(refusal, held) : undefined) };
};

const SCOPE_CLAIMS = ['scope', 'scp', 'scopes', 'roles', 'permissions'];

const holdScope: Hold = ({ message, values }, held) => {
  const claims = claimsIn(held);
  const path = SCOPE_CLAIMS.find((name) => name in claims);
  const { meaning, remedy } = senseOf(message);
  const scopesIn = (lists: string[] = []) => lists.flatMap((list) => list.split(' '));
  const [needed, own] = [scopesIn(values.expected), scopesIn(valuesOf(claims, path ?? ''))];
  if (needed.length > 0 && needed.every((scope) => own.includes(scope)))
    return { otherToken: 'This token has the very scope that it asks for.' };
  const has = path ? ` Its ${path} is ${show(claims[path] ?? null)}.` : '';
  return { cause: finding('scope-missing', meaning + has, remedy, { path }) };
};

const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  array: 'a list',
  object: 'an object',
  bool: 'a boolean',
};

/** What a message of each topic and the token show together. */
export const HOLDS: Partial<Record<Topic, Hold>> = {
  any: holdAny,
  signature: holdSignature,
  audience: holdValue,
  issuer: holdValue,
  'claim-value': holdValue,
  'key-size': asSetup,
  'no-key': asSetup,
  'key-type': asSetup,
  'own-key'(refusal, held) {
    const repair = held.findings.find(({ code }) => code === 'key-repaired');
    if (!repair) return asSetup(refusal, held);
    const message = `${repair.message} The verifier cannot use its key, and probably trips on that.`;
    const remedy = 'Give it a clean copy, which the Keys page makes.';
    return { cause: finding('verifier-setup', message, remedy, { certainty: 'likely' }) };
  },
  crash: asSetup,
  scope: holdScope,
  revoked({ message }) {
    const { meaning, remedy } = senseOf(message);
    return { cause: finding('token-revoked', meaning, remedy) };
  },
  'key-set': (refusal, held) => ({
    cause:
      (/any signing keys|valid public key/.test(refusal.words) && skippedForUse(held, false)) ||
      asSetup(refusal, held).cause,
  }),

  setup(refusal, held) {
    const { claim } = refusal.message;
    if (claim && !(claim in claimsIn(held))) return { otherToken: `This token has no ${claim}.` };
    return asSetup(refusal, held);
  },

  kid(refusal, held) {
    if (asText(held.token.header.object.kid))
      return held.signature === 'valid' ? { cause: skippedForUse(held, true) ?? verifierKey(refusal, held) } : {};
    const isHmac = asText(held.token.header.object.alg)?.startsWith('HS');
    const remedy = isHmac
      ? 'This token is signed with a shared secret, which no key set holds. Have the issuer sign with a key pair, or if the issuer is your own, give the verifier that secret.'
      : 'Put the signing key’s kid in the header.';
    return {
      cause: finding('kid-missing', 'The header has no kid, so the verifier cannot pick a key.', remedy, {
        path: 'kid',
        severity: 'error',
      }),
    };
  },

  'no-token'(_, held) {
    const scheme = schemeSent(held);
    if (!scheme || /^(?:bearer|dpop)/i.test(scheme)) return {};
    return {
      cause: finding(
        'request-scheme',
        `The token is sent after “${scheme}”, and the verifier finds none. Most read only Bearer.`,
        'Send it as Authorization: Bearer, or set the verifier to read this scheme.',
        { certainty: 'likely' },
      ),
    };
  },

  shape({ message }, { before }) {
    const left = /bearer\s+["']?$/i.test(before) ? '“Bearer ”' : /(?:^|\n)\s*b?["']$/.test(before) && 'quotes';
    if (!message.mayBePrefix || !left) return {};
    return {
      cause: finding(
        'request-scheme',
        `The token is well formed, but it has ${left} with it, and the verifier says this when that is left on.`,
        'Take it off before verifying, so that the library gets the token alone.',
        { certainty: 'likely' },
      ),
    };
  },

  algorithm(refusal, { token }) {
    const { alg = null } = token.header.object;
    const key = matches(alg, /^HS/)
      ? 'the shared secret, not a public key or key set'
      : 'the signer’s public key, not a secret';
    return {
      cause: finding(
        'alg-not-allowed',
        `alg is ${show(alg)}, which the verifier does not allow, or has no key of that kind for.`,
        `${senseOf(refusal.message).remedy} To verify this token it needs ${key}.`,
        { path: 'alg' },
      ),
    };
  },

  expired: (_, { token }) =>
    token.payload.isWhole && !('exp' in token.payload.object || 'iat' in token.payload.object)
      ? { otherToken: 'This token has no exp.' }
      : {},

  early(refusal, { token }) {
    const names = [claimOf(refusal) ?? 'nbf', 'nbf', 'iat'];
    const path = names.find((name) => name in token.payload.object);
    if (!path) return { otherToken: 'This token has neither nbf nor iat.' };
    return {
      cause: finding(
        path === 'nbf' ? 'not-yet-valid' : 'issued-in-future',
        `When the verifier saw the token, ${path} was still ahead of its clock. So the signer’s clock runs ahead of the verifier’s, if only by a second.`,
        senseOf(refusal.message).remedy,
        { path, certainty: 'likely' },
      ),
    };
  },

  'claim-missing'(refusal, held) {
    const names = refusal.values.claims ?? [claimOf(refusal) ?? ''];
    const [path] = names;
    // Hasura's claims stand inside one of their own.
    const holders = [claimsIn(held), ...Object.values(claimsIn(held)).filter(isObject)];
    const isNested = (name: string) => name.startsWith('x-') && holders.some((holder) => name in holder);
    const present = names.find((name) => valuesOf(claimsIn(held), name).some(Boolean) || isNested(name));
    if (present) return { otherToken: `This token has ${present}.` };
    return {
      cause: finding(
        'claim-missing',
        `The token has no ${oneOf(names)}, and the verifier requires ${names.length > 1 ? 'them' : 'it'}.`,
        senseOf(refusal.message).remedy,
        { path },
      ),
    };
  },

  'claim-type'(refusal, held) {
    const path = claimOf(refusal);
    const value = path === undefined ? undefined : member(claimsIn(held), path);
    if (value === undefined) return {};
    const [kind] = refusal.values.kind ?? [];
    // The rules know each registered claim's type, so a fault would have been found.
    if (!kind) return { otherToken: `In this token ${path} is ${kindOf(value)}, as it should be.` };
    if (KINDS[kind] !== kindOf(value)) return { otherToken: `In this token ${path} is ${kindOf(value)}.` };
    const message = `${path} is ${kindOf(value)}, and the verifier’s code declares another type for it.`;
    return { cause: finding('claim-type', message, senseOf(refusal.message).remedy, { path }) };
  },
};
