import { VENDOR_FILES } from '@/catalogue/all-key-files';
import type { JsonObject } from '@/core/basics/json';
import { allOf } from '@/core/basics/words';
import type { KeyInput } from '@/core/keys/key-reading';
import { fixedMembers, withHeader } from '@/core/sign/fill-form';
import { initialValues, usesClaim, type FormValues } from '@/core/sign/form';
import { signOnce } from '@/core/sign/sign-once';
import type { TokenType } from '@/core/token-types/token-type';
import { clauseOf, type Finding } from '@/core/vocabulary/finding';
import { CannotRun } from './cannot-run';
import type { InForce } from './in-force';
import { OPTION_NAMES } from './option-names';
import { resultOf } from './result';
import { environmentFaults } from './sign-for-environment';
import { requireMeantForSigning, requireUsable } from './usable-key';

interface Order {
  type: TokenType;
  values: FormValues;
  header: JsonObject;
  lifetime?: number;
  key: KeyInput;
  now: number;
  isForced: boolean;
  isFault: (finding: Finding) => boolean;
  inForce?: InForce;
}

/** The usual backdating would use up much of a life shorter than this. */
const SHORT_LIFE = 120;

function withLifetime(type: TokenType, values: FormValues, lifetime: number | undefined): FormValues {
  if (lifetime === undefined) return values;
  if (!Number.isSafeInteger(lifetime)) throw new CannotRun('lifetime must be a whole number of seconds.');
  if (!usesClaim(type, 'exp')) throw new CannotRun(`A ${type.name} token has no exp, so it takes no lifetime.`);
  const isEatenUp =
    lifetime < SHORT_LIFE && Boolean(values.backdate) && values.backdate === initialValues(type).backdate;
  return { ...values, lifetime: String(lifetime), ...(isEatenUp && { backdate: '0' }) };
}

/** `token` is left out when it has a fault and is not forced, and when nothing can be signed. */
export async function signingResult(
  { type, values, header, lifetime, key, now, isForced, isFault, inForce }: Order,
  controls = OPTION_NAMES,
) {
  const fixed = fixedMembers(type, header);
  if (fixed.length > 0)
    throw new CannotRun(`A ${type.name} token’s header has no ${allOf(fixed)} to set. A generic token takes any.`);
  const form = withLifetime(type, withHeader(type, values, header), lifetime);
  const signing = await signOnce(type, form, key, { now, randomId: crypto.randomUUID() }, VENDOR_FILES);
  requireUsable(signing.reading);
  requireMeantForSigning(signing.reading);
  if (lifetime !== undefined && 'exp' in signing.draft.claims && !signing.draft.stamped.includes('exp'))
    throw new CannotRun('Give a lifetime or an exp, not both.');
  const misfits =
    inForce && signing.token
      ? await environmentFaults(inForce, { text: signing.token, typeId: type.id, key, now })
      : [];
  const all = [...misfits, ...signing.findings];
  const token = isForced || !all.some(isFault) ? signing.token : undefined;

  function verdictOf(findings: Finding[]): string {
    const faults = allOf([...new Set(findings.filter(isFault).map(clauseOf))]);
    if (token) return faults ? `Signed although ${faults}.` : `Signed a ${type.name} token.`;
    return `Not signed, because ${faults || 'none of the keys given can sign it'}.`;
  }
  return { ...resultOf('claimcheck-signing', all, verdictOf, controls, signing.reading), token };
}
