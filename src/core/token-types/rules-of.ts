import { rememberedFor } from '../basics/remembered';
import { REGISTERED_CLAIMS } from './registered-claims';
import type { ClaimRule, TokenType } from './token-type';

/** The type's own rules, then RFC 7519's for the claims that it leaves open. */
export const rulesOf = rememberedFor(({ claims, key }: TokenType): ClaimRule[] => {
  const registered = REGISTERED_CLAIMS.filter(
    ({ name, kind }) => !claims.some((own) => own.name === name) && (kind === 'time' || !key.isIssuerOnly),
  );
  return [...claims, ...registered];
});

const rulesByName = rememberedFor((type: TokenType) => new Map(rulesOf(type).map((rule) => [rule.name, rule])));

export const ruleFor = (type: TokenType, name: string): ClaimRule | undefined => rulesByName(type).get(name);
