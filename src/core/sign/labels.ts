import { capitalise } from '../basics/words';
import type { TokenType } from '../token-types/token-type';
import { companionField, fieldOf, fieldRules, SETTINGS } from './form';

const SETTING_LABELS: Record<string, string> = {
  [SETTINGS.lifetime]: 'Lifetime',
  [SETTINGS.backdate]: 'Backdate iat',
  [SETTINGS.extraClaims]: 'Extra claims JSON',
  [SETTINGS.kid]: 'Key ID',
  [SETTINGS.thumbprint]: 'Certificate thumbprint',
  [SETTINGS.header]: 'Header JSON',
  [SETTINGS.payload]: 'Payload JSON',
};

/** What the form calls a field. Its own name is internal. */
export function labelOf(type: TokenType, field: string): string {
  const { label: party = '', ownClaims = [] } = type.companion ?? {};
  const claim = ownClaims.find((own) => companionField(own) === field);
  if (claim)
    return `${capitalise(party)}’s ${labelOf(type, claim).replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase())}`;
  return fieldRules(type).find((rule) => fieldOf(rule) === field)?.label ?? SETTING_LABELS[field] ?? field;
}

export const keyLabelOf = (type: TokenType): string => type.key.name ?? 'Private key';
