import type { Fix } from '../vocabulary/fix';
import type { Report } from '../inspect/report';
import { isObject, member, renamed, show, without, type Json, type JsonObject } from '../basics/json';
import { checkPolicy } from '../policy/check-policy';
import { ruleFor } from '../token-types/rules-of';
import { formatDuration } from '../basics/time';
import { allOf } from '../basics/words';
import { lifetimeOf, readTime, toValues } from './carry';
import type { FormValues } from './form';
import { stripSecret } from '../keys/secret';

interface Mending {
  header: JsonObject;
  claims: JsonObject;
  lifetime?: number;
  secret?: string;
  changes: string[];
}

function apply(state: Mending, fix: Fix): Mending {
  const { claims, header } = state;
  const next = (change: string, update: Partial<Mending> = {}) => ({
    ...state,
    ...update,
    changes: [...state.changes, change],
  });
  switch (fix.kind) {
    case 'sign-again':
      return next(fix.change);
    case 'read-secret':
      return next('It is signed again, with the secret as it is read here');
    case 'strip-secret':
      return next(`The secret loses its stray ${fix.stray}`, {
        secret: state.secret && stripSecret(state.secret, fix.stray),
      });
    case 'rename-claim':
      return next(`${fix.from} is renamed to ${fix.to}`, { claims: renamed(claims, fix.from, fix.to) });
    case 'remove-claim':
      return next(`${fix.name} is removed`, { claims: without(claims, fix.name) });
    case 'remove-header':
      return next(`${fix.name} is removed from the header`, { header: without(header, fix.name) });
    case 'set-header':
      return next(`${fix.name} becomes ${show(fix.value)}`, { header: { ...header, [fix.name]: fix.value } });
    case 'nest-claims': {
      const inner = Object.fromEntries(Object.entries(claims).filter(([name]) => fix.names.includes(name)));
      return next(`${fix.under} now holds ${allOf(fix.names)}`, {
        claims: { ...without(claims, ...fix.names), [fix.under]: inner },
      });
    }
    case 'set-lifetime':
      return next(`The lifetime becomes ${formatDuration(fix.seconds)}`, { lifetime: fix.seconds });
    case 'set-claim': {
      const before = member(claims, fix.name);
      return next(`${fix.name}: ${before === undefined ? 'absent' : show(before)} → ${show(fix.value)}`, {
        claims: { ...claims, [fix.name]: fix.value },
      });
    }
    default:
      return state;
  }
}

const MOST_POLICY_FIXES = 20;

/** One fix at a time, since each is made for the policy as it was. */
function mendPolicy(state: Mending, name: string, answer: Fix | undefined): Mending {
  const answered = answer?.kind === 'set-policy' ? answer : undefined;
  let policy: Json | undefined = answered?.policy ?? state.claims[name];
  const changes = [...state.changes, ...(answered ? [`${name}: ${answered.label}`] : [])];
  for (let round = 0; round < MOST_POLICY_FIXES && isObject(policy); round += 1) {
    const fix: Fix | undefined = checkPolicy(policy, state.claims.role).find((found) => found.fix)?.fix;
    if (fix?.kind !== 'set-policy') break;
    changes.push(`${name}: ${fix.label}`);
    policy = fix.policy;
  }
  return policy === undefined ? state : { ...state, claims: { ...state.claims, [name]: policy }, changes };
}

export interface Mended {
  values: FormValues;
  /** The text for the form's key field, when that holds a secret. */
  secret?: string;
  changes: string[];
}

/** The form's values for a token with every safe fix applied, and the `answer` to a question, with a line for each change. */
export function mendToForm({ token, type, findings, reading, judgedAt }: Report, answer?: Fix): Mended {
  const renamesFirst = [...findings.map(({ fix }) => fix), answer]
    .filter((fix) => fix !== undefined)
    .sort((a, b) => Number(b.kind === 'rename-claim') - Number(a.kind === 'rename-claim'));
  let state = renamesFirst.reduce(apply, {
    header: token.header.object,
    claims: token.payload.object,
    secret: reading.secret?.text,
    changes: [],
  });
  state = type.claims
    .filter(({ kind }) => kind === 'policy')
    .reduce((mending, { name }) => mendPolicy(mending, name, answer), state);

  // The other times are made anew, so an nbf that shared their fault would be the only one left wrong.
  const nbf = readTime(state.claims.nbf);
  if (nbf !== undefined && !ruleFor(type, 'nbf')?.generated && (nbf > judgedAt || !Number.isInteger(nbf)))
    state = apply(state, { kind: 'remove-claim', name: 'nbf' });
  const lifetime =
    state.lifetime ??
    lifetimeOf(state.claims, type, judgedAt) ??
    (type.lifetime.implied && !ruleFor(type, 'exp')?.required ? undefined : type.lifetime.initial);
  return {
    values: toValues(type, state.header, state.claims, lifetime),
    secret: state.secret,
    changes: [...new Set(state.changes)],
  };
}

/** While a question is open, its answers are the way on: signing again must not settle it in passing. */
export const canBeMended = ({ findings }: Report): boolean =>
  findings.some(({ fix, aboutKey }) => fix && !aboutKey) && !findings.some(({ question }) => question);
