import { TOKEN_TYPES } from './all-types';
import { generic } from './generic';
import type { Claims, TokenType } from './token-type';

const LEAST_WEIGHT = 3;

export function recognise(token: Claims): TokenType {
  let best = { type: generic, weight: 0 };
  for (const type of TOKEN_TYPES) {
    const weight = type.marks.reduce((sum, mark) => sum + mark.weight(token), 0);
    if (weight >= LEAST_WEIGHT && weight > best.weight) best = { type, weight };
  }
  return best.type;
}

export function reasonsFor(type: TokenType, token: Claims): string[] {
  const reasons = type.marks.filter((mark) => mark.weight(token) > 0).map(({ says }) => says);
  return reasons.map((reason, index) =>
    reasons[index - 1]?.startsWith('it has ') ? reason.replace(/^it has /, '') : reason,
  );
}
