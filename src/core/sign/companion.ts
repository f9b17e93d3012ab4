import type { KeyReading } from '../keys/key-reading';
import type { TokenType } from '../token-types/token-type';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import { quote } from '../vocabulary/phrase';
import type { Stamp } from './draft';
import { companionField, type FormValues } from './form';
import { signForm, type Signing } from './sign-form';

const messages = defineMessages('companion', {
  sharedId: {
    code: 'id-shared',
    message: 'Both tokens have the {{claim}} {{id}}. Two users of one session must not share it.',
    remedy: 'Give the {{label}} another {{claim}}.',
    severity: 'error',
  },
});

export const WANTS_COMPANION = 'wantsCompanion';

export function hasCompanion({ companion }: TokenType, values: FormValues): boolean {
  return (
    companion !== undefined &&
    values[WANTS_COMPANION] === 'yes' &&
    values[companion.roleClaim] !== JSON.stringify(companion.role)
  );
}

/** The other party's token: the same app and times, with its own role and identity. */
export async function signCompanion(
  type: TokenType,
  values: FormValues,
  reading: KeyReading,
  stamp: Stamp,
): Promise<Signing | undefined> {
  if (!type.companion || !hasCompanion(type, values)) return undefined;
  const { label, roleClaim, role, distinctClaim, ownClaims, omits } = type.companion;
  const own = { ...values, [roleClaim]: JSON.stringify(role) };
  for (const claim of ownClaims) own[claim] = values[companionField(claim)] ?? '';
  for (const claim of omits) own[claim] = '';

  const [first, second] = await Promise.all([
    signForm(type, values, reading, stamp),
    signForm(type, own, reading, stamp),
  ]);
  const findings = second.findings.map((found): Finding =>
    ownClaims.includes(found.path ?? '') ? { ...found, path: companionField(found.path ?? '') } : found,
  );
  const id = second.draft.claims[distinctClaim];
  if (id === undefined || id !== first.draft.claims[distinctClaim]) return { ...second, findings };
  const shared = messages.sharedId(
    { claim: distinctClaim, id: quote(id, distinctClaim), label },
    { path: companionField(distinctClaim), source: type.source },
  );
  return { ...second, findings: [shared, ...findings], token: undefined };
}
