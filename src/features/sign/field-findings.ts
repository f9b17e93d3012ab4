import { CERTIFICATE_HASHES } from '@/core/rules/thumbprints';
import { fieldOf, isFilledByUser, isFreeForm, SETTINGS, type FormValues } from '@/core/sign/form';
import type { Signing } from '@/core/sign/sign-form';
import { ruleFor } from '@/core/token-types/rules-of';
import type { TokenType } from '@/core/token-types/token-type';
import type { Finding } from '@/core/vocabulary/finding';
import type { Phrase } from '@/core/vocabulary/phrase';
import type { Signed } from './use-signing';

export const KEY_FIELD = '$key';

export const isAbsence = ({ code }: Pick<Finding, 'code'>): boolean =>
  code === 'claim-missing' || code === 'kid-missing';

/** The input that a finding is to be fixed in. */
function fieldFor({ path = '', aboutKey }: Finding, { draft }: Signing, type: TokenType, values: FormValues): string {
  if (aboutKey) return KEY_FIELD;
  if (draft.faults.length > 0) return path;
  const free = isFreeForm(type) ? SETTINGS.payload : SETTINGS.extraClaims;
  const rule = ruleFor(type, path);
  if (rule?.kind === 'time' && (draft.stamped.includes(path) || !(path in draft.claims)))
    return path === 'iat' || rule.generated === 'iat' ? SETTINGS.backdate : SETTINGS.lifetime;
  if (isFreeForm(type))
    return path in draft.claims || (path !== 'alg' && !(path in draft.header)) ? free : SETTINGS.header;
  if (path in CERTIFICATE_HASHES && SETTINGS.thumbprint in values) return SETTINGS.thumbprint;
  const field = rule && isFilledByUser(rule) ? fieldOf(rule) : path;
  const isOverridden = values[field] === '' && path in draft.claims && Boolean(values[free]);
  return field in values && !isOverridden ? field : free;
}

const hasSameValues = (a: Phrase, b: Phrase) => JSON.stringify(a.params) === JSON.stringify(b.params);

export type FieldFindings = Map<string, Finding[]>;

export function findingsByField(signed: Signed | undefined, type: TokenType, values: FormValues): FieldFindings {
  const byField: FieldFindings = new Map();
  for (const signing of [signed?.main, signed?.companion]) {
    for (const found of signing?.findings ?? []) {
      const field = signing ? fieldFor(found, signing, type, values) : '';
      const earlier = byField.get(field) ?? [];
      // One field can fill two claims, and two tokens share most fields: say each fault once.
      const isRepeat = earlier.some(
        ({ code, path, messageId, message }) =>
          code === found.code &&
          ((messageId === found.messageId && hasSameValues(message, found.message)) ||
            (path !== found.path && field === ruleFor(type, path ?? '')?.field)),
      );
      if (!isRepeat) byField.set(field, [...earlier, found]);
    }
  }
  return byField;
}
