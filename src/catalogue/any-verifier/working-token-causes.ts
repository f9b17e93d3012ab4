import {
  asNumber,
  isObject,
  kindOf,
  leaves,
  member,
  stringify,
  valueAsText,
  type Json,
  type JsonObject,
} from '@/core/basics/json';
import { formatDuration } from '@/core/basics/time';
import { isFound, likely, possible, ruledOut, type Cause, type Outcome } from '@/core/diagnosis/cause';
import { isForbidden, type Facts } from '@/core/diagnosis/facts';
import { differsByNature, sharesKey } from '@/core/diagnosis/working-example';
import { nearMissBetween } from '@/core/evidence/near-miss';
import { audiences, matches } from '@/core/token-types/marks';
import { defineMessages } from '@/core/vocabulary/define-messages';
import type { Finding } from '@/core/vocabulary/finding';
import type { FindingCode } from '@/core/vocabulary/finding-codes';
import { andList, phrase, quote } from '@/core/vocabulary/phrase';

// How the token differs from one that works. What verifiers check is likely, and the rest only possible.

const messages = defineMessages('working-token', {
  value: {
    code: 'claim-value',
    message: 'The working token has {{name}} {{working}}. This one has {{own}}.',
    remedy: '{{remedy}}',
  },
  lacks: {
    code: 'claim-missing',
    message: 'The working token has {{names}}. This one does not.',
    remedy: 'Get this token the same way as the working one, or have the signer add what is missing.',
  },
  extra: {
    code: 'audience-mismatch',
    path: 'aud',
    message: 'This token has aud {{own}}. The working one has none.',
    remedy: 'Tell the verifier its own audience: many libraries otherwise reject every token that has one.',
  },
  type: {
    code: 'claim-type',
    message: '{{name}} is {{working}} in the working token, and {{own}} in this one.',
    remedy: 'Have the signer write it with the working token’s type.',
  },
  granted: {
    code: 'scope-missing',
    message: 'The working token has the {{kind}} {{values}}. This one does not.',
    remedy: 'If this user or app should have it, grant it or ask for it, then get a new token.',
  },
  otherKey: {
    code: 'verifier-key',
    message:
      'The key that you gave verifies this token, and not the working one. So the two are signed with different keys.',
    remedy: 'Sign with the working token’s key, which is the one that the verifier has.',
  },
  lifetime: {
    code: 'lifetime-too-long',
    path: 'exp',
    message: 'The working token lasts {{working}}. This one lasts {{own}}.',
    remedy: 'Sign it with the working token’s lifetime.',
  },
  age: {
    code: 'claim-value',
    path: 'iat',
    message: 'This token was issued {{gap}} before the working one, and some verifiers limit a token’s age.',
    remedy: 'Get a new token, and try again.',
  },
  others: {
    code: 'claim-value',
    message: 'The two tokens differ in {{names}}: the working one has {{name}} {{working}}, and this one has {{own}}.',
    remedy: 'If the verifier checks that, get a token with the working value. To prove it, use {{@bisect}}.',
  },
});

interface Pair {
  own: JsonObject;
  working: JsonObject;
}

type Compare = (claims: Pair, headers: Pair, facts: Facts) => Outcome | undefined;

const compared = (
  cause: Pick<Cause, 'id' | 'code' | 'frequency' | 'summary' | 'explains'>,
  compare: Compare,
): Cause => ({
  ...cause,
  remedy: 'Make it as it is in the working token.',
  test(facts) {
    const { token, working } = facts;
    if (!working?.token.payload.isWhole || !token.payload.isWhole) return undefined;
    const pair = (part: 'header' | 'payload') => ({ own: token[part].object, working: working.token[part].object });
    return compare(pair('payload'), pair('header'), facts);
  },
});

const inBoth = ({ own, working }: Pair) => Object.keys(working).filter((name) => Object.hasOwn(own, name));
const asShown = (object: JsonObject, name: string) => stringify(member(object, name) ?? null);
const differs = (pair: Pair, name: string) => asShown(pair.own, name) !== asShown(pair.working, name);

function otherValue(pair: Pair, name: string, code: FindingCode, remedy: string): Finding {
  const [own, working] = [pair.own, pair.working].map((object) => member(object, name));
  const difference = { given: valueAsText(own), expected: valueAsText(working) };
  const params = {
    name,
    working: quote(working ?? null, name, 200),
    own: own === undefined ? 'none' : quote(own, name, 200),
    remedy: phrase(nearMissBetween(difference.given, difference.expected) ?? remedy),
  };
  return { ...messages.value(params, { path: name, difference }), code };
}

/** Likely if one of these members has another value than in the working token, and ruled out if they were there to compare. */
function byValue(
  pair: Pair,
  names: string[],
  code: FindingCode,
  remedy: string,
  outcome = likely,
): Outcome | undefined {
  const present = names.filter((name) => Object.hasOwn(pair.working, name));
  const name = present.find((each) => differs(pair, each));
  if (name) return outcome(otherValue(pair, name, code, remedy));
  return present.length > 0 ? ruledOut() : undefined;
}

export const issuerDiffers = compared(
  {
    id: 'issuer-unlike-working',
    code: 'issuer-mismatch',
    frequency: 'common',
    summary: 'It is from a different issuer than the working token.',
    explains: ['any', 'issuer', 'kid', 'signature'],
  },
  (claims) => byValue(claims, ['iss'], 'issuer-mismatch', 'Get the token from the working token’s issuer.'),
);

export const subjectDiffers = compared(
  {
    id: 'subject-unlike-working',
    code: 'issuer-subject-differ',
    frequency: 'occasional',
    summary: 'Its sub is not its iss, as it is in the working token.',
    explains: ['any', 'claim-value'],
  },
  (claims) => {
    // A sub that equals iss names a client (RFC 7523), so it does not vary by user.
    const { iss, sub } = claims.working;
    if (typeof iss !== 'string' || sub !== iss || differs(claims, 'iss') || !('sub' in claims.own)) return undefined;
    return byValue(claims, ['sub'], 'issuer-subject-differ', 'Put the client ID in both iss and sub.');
  },
);

export const audienceDiffers = compared(
  {
    id: 'audience-unlike-working',
    code: 'audience-mismatch',
    frequency: 'common',
    summary: 'It is for a different audience than the working token.',
    explains: ['any', 'audience'],
  },
  (claims) => {
    const [own, working] = [audiences(claims.own), audiences(claims.working)];
    if (working.length === 0)
      return own.length > 0 ? likely(messages.extra({ own: quote(claims.own.aud ?? null) })) : undefined;
    if (working.every((audience) => own.includes(audience))) return ruledOut();
    // One audience in common may be the one that counts, or just the issuer's own.
    const outcome = working.some((audience) => own.includes(audience)) ? possible : likely;
    return outcome(
      otherValue(claims, 'aud', 'audience-mismatch', 'Ask the issuer for a token with the working token’s audience.'),
    );
  },
);

export const algorithmDiffers = compared(
  {
    id: 'algorithm-unlike-working',
    code: 'alg-not-allowed',
    frequency: 'common',
    summary: 'It is signed with a different algorithm than the working token.',
    explains: ['any', 'algorithm', 'signature', 'kid', 'key-type'],
  },
  (_, headers) => byValue(headers, ['alg'], 'alg-not-allowed', 'Sign it with the working token’s algorithm and key.'),
);

export const keyDiffers = compared(
  {
    id: 'key-unlike-working',
    code: 'verifier-key',
    frequency: 'common',
    summary: 'It is signed with a different key than the working token.',
    explains: ['any', 'signature', 'kid'],
  },
  (claims, headers, facts) => {
    // Another issuer or algorithm has another key anyway, and a key that fails has a finding of its own.
    if (
      differs(claims, 'iss') ||
      differs(headers, 'alg') ||
      (facts.signature === 'invalid' && facts.working?.signature === 'valid')
    )
      return undefined;
    if (facts.signature === 'valid' && facts.working?.signature === 'invalid') return likely(messages.otherKey());
    const areBothKnown = facts.signature === 'valid' && facts.working?.signature === 'valid' && !sharesKey(facts);
    const code = 'kid' in headers.own ? 'kid-unknown' : 'kid-missing';
    const byKid = byValue(
      headers,
      ['kid'],
      code,
      'Sign with the working token’s key and kid, or publish this key first.',
      areBothKnown ? possible : likely,
    );
    return byKid && isFound(byKid) ? byKid : sharesKey(facts) ? ruledOut() : undefined;
  },
);

const KINDS = ['typ', 'type', 'token_type', 'tokenType', 'token_use', 'ver'];

export const kindDiffers = compared(
  {
    id: 'kind-unlike-working',
    code: 'claim-value',
    frequency: 'common',
    summary: 'It is a different kind of token than the working one.',
    explains: ['any', 'claim-value', 'claim-missing', 'setup'],
  },
  (claims, headers) => {
    const remedy = 'Send the same kind of token as the working one, which is usually the access token.';
    const byClaim = byValue(claims, KINDS, 'claim-value', remedy);
    // Most libraries ignore a typ that is "JWT" or absent.
    const isPlain = !matches(headers.working.typ, /\+/) && !matches(headers.own.typ, /\+/);
    return byClaim && isFound(byClaim)
      ? byClaim
      : (byValue(headers, ['typ'], 'header-differs', remedy, isPlain ? possible : likely) ?? byClaim);
  },
);

const SCOPES = /^(?:scopes?|scp|permissions)$/i;
const ROLES = /(?:^|[/:_])(?:roles?|groups|authorities|access)$/i;
const TENANTS = /^(?:tid|hd|realm|(?:.*[/:_])?(?:tenant|org|organi[sz]ation|workspace|company)(?:_?id)?)$/i;
const CLIENTS = /^(?:azp|cid|client_?id|app_?(?:id|key)|sdk_?key)$/i;
/** Each with the names above it, as the same role under another client is another right. */
function grantsIn(value: Json | undefined, above = ''): string[] {
  if (isObject(value))
    return Object.entries(value).flatMap(([name, item]) =>
      grantsIn(item, name === 'roles' ? above : `${above}${name}/`),
    );
  return leaves(value ?? [])
    .flatMap((leaf) => valueAsText(leaf).split(/[ ,]+/))
    .filter(Boolean)
    .map((grant) => above + grant);
}

/** A 403 says that the token was good and its rights were not. Two users who both get in often differ in those. */
function byGrants({ own, working }: Pair, names: RegExp, kind: string, facts: Facts): Outcome | undefined {
  const present = Object.keys(working).filter((name) => names.test(name));
  const lackedIn = (name: string) =>
    grantsIn(working[name]).filter((grant) => !grantsIn(member(own, name)).includes(grant));
  const path = present.find((name) => lackedIn(name).length > 0);
  if (!path) return present.length > 0 ? ruledOut() : undefined;
  const lacked = present.flatMap(lackedIn).slice(0, 5);
  const found = messages.granted(
    { kind: lacked.length > 1 ? `${kind}s` : kind, values: andList(lacked.map((grant) => quote(grant))) },
    { path },
  );
  return isForbidden(facts) || facts.rejection.message.about === 'scope' ? likely(found) : possible(found);
}

export const scopeLacking = compared(
  {
    id: 'scope-unlike-working',
    code: 'scope-missing',
    frequency: 'common',
    summary: 'It lacks a scope that the working token has.',
    explains: ['any', 'scope'],
  },
  (claims, _, facts) => byGrants(claims, SCOPES, 'scope', facts),
);

export const roleLacking = compared(
  {
    id: 'role-unlike-working',
    code: 'scope-missing',
    frequency: 'occasional',
    summary: 'It lacks a role or group that the working token has.',
    explains: ['any', 'scope'],
  },
  (claims, _, facts) => byGrants(claims, ROLES, 'role', facts),
);

const namedLike = ({ working }: Pair, names: RegExp) => Object.keys(working).filter((name) => names.test(name));

export const tenantDiffers = compared(
  {
    id: 'tenant-unlike-working',
    code: 'claim-value',
    frequency: 'common',
    summary: 'It belongs to a different tenant or app than the working token.',
    explains: ['any', 'claim-value'],
  },
  (claims) =>
    byValue(
      claims,
      [...namedLike(claims, TENANTS), ...namedLike(claims, CLIENTS)],
      'claim-value',
      'Get the token from the working token’s tenant and app, or allow this one if it is your own.',
      possible,
    ),
);

const hasOwnCause = (name: string) =>
  ['iss', 'aud', ...KINDS].includes(name) || [SCOPES, ROLES, TENANTS, CLIENTS].some((names) => names.test(name));
const OFTEN_REQUIRED = /^(?:sub|exp|iat|jti|user_?id)$/i;
/** Of two users, one may simply have no picture or middle name. */
const mayBeAbsent = (name: string) =>
  differsByNature(name) && !OFTEN_REQUIRED.test(name) && !/^(?:email|nonce|nbf|.*username)$/.test(name);

export const claimLacking = compared(
  {
    id: 'claim-unlike-working',
    code: 'claim-missing',
    frequency: 'rare',
    summary: 'It lacks a claim that the working token has.',
    explains: ['any', 'claim-missing', 'crash'],
  },
  ({ own, working }) => {
    const lacked = Object.keys(working).filter(
      (name) => !Object.hasOwn(own, name) && !hasOwnCause(name) && !mayBeAbsent(name),
    );
    const required = lacked.filter((name) => OFTEN_REQUIRED.test(name));
    const names = required.length > 0 ? required : lacked;
    if (names.length === 0) return ruledOut();
    return (required.length > 0 ? likely : possible)(
      messages.lacks({ names: andList(names.slice(0, 5)) }, { path: names[0] }),
    );
  },
);

export const typeDiffers = compared(
  {
    id: 'type-unlike-working',
    code: 'claim-type',
    frequency: 'occasional',
    summary: 'A claim has a different type than in the working token.',
    explains: ['any', 'claim-type', 'crash'],
  },
  (claims) => {
    const kindsOf = (name: string) => [claims.own, claims.working].map((object) => kindOf(object[name] ?? null));
    const changed = inBoth(claims).filter(
      (name) =>
        name !== 'aud' && new Set(kindsOf(name)).size > 1 && !(kindsOf(name).includes('null') && mayBeAbsent(name)),
    );
    const [name] = changed;
    if (!name) return ruledOut();
    const [own = '', working = ''] = kindsOf(name);
    // Many issuers write one role as text and several as a list, and null for what a user does not have.
    return (ROLES.test(name) || kindsOf(name).includes('null') ? possible : likely)(
      messages.type({ name, own, working }, { path: name }),
    );
  },
);

const [LONGER_BY, OLDER_BY] = [1.5, 600];

export const timesDiffer = compared(
  {
    id: 'times-unlike-working',
    code: 'lifetime-too-long',
    frequency: 'rare',
    summary: 'It lasts much longer, or is much older, than the working token.',
    explains: ['any', 'lifetime'],
  },
  ({ own, working }) => {
    const lifetimeOf = ({ iat, exp }: JsonObject) => (asNumber(exp) ?? NaN) - (asNumber(iat) ?? NaN);
    if (lifetimeOf(own) > LONGER_BY * lifetimeOf(working))
      return possible(
        messages.lifetime({ own: formatDuration(lifetimeOf(own)), working: formatDuration(lifetimeOf(working)) }),
      );
    const gap = (asNumber(working.iat) ?? NaN) - (asNumber(own.iat) ?? NaN);
    if (gap > Math.max(OLDER_BY, lifetimeOf(working) / 2 || 0))
      return possible(messages.age({ gap: formatDuration(gap) }));
    return Number.isNaN(gap) ? undefined : ruledOut();
  },
);

/** These say how well the user was identified, which many verifiers insist on. */
const ASSURANCE = /^(?:\w+_verified|acr|amr|mfa\w*|aal)$/;

export const assuranceDiffers = compared(
  {
    id: 'assurance-unlike-working',
    code: 'claim-value',
    frequency: 'occasional',
    summary: 'Its user has not completed a verification step that the working token’s user has.',
    explains: ['any', 'claim-value'],
  },
  (claims) => {
    const names = namedLike(claims, ASSURANCE).filter((name) => claims.working[name] !== false);
    return byValue(
      claims,
      names,
      'claim-value',
      'Have the user complete that step, such as confirming an address or a second factor, and get a new token.',
      possible,
    );
  },
);

export const otherClaimDiffers = compared(
  {
    id: 'value-unlike-working',
    code: 'claim-value',
    frequency: 'rare',
    summary: 'Another claim differs from the working token’s, and not just by the user or the time.',
    explains: ['any', 'claim-value'],
  },
  (claims) => {
    // A flag is checked more often than a free value is.
    const isFlag = (name: string) => Number(typeof claims.working[name] === 'boolean');
    const names = inBoth(claims)
      .filter((name) => differs(claims, name) && !hasOwnCause(name) && !ASSURANCE.test(name) && !differsByNature(name))
      .sort((a, b) => isFlag(b) - isFlag(a));
    const [name] = names;
    if (!name) return ruledOut();
    const values = { name, working: quote(claims.working[name] ?? null), own: quote(claims.own[name] ?? null) };
    return possible(messages.others({ names: andList(names.slice(0, 5)), ...values }, { path: name }));
  },
);
