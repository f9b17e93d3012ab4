import { isNearMiss } from '@/core/basics/words';
import { SIGNABLE_TYPES, TOKEN_TYPES } from '@/catalogue/all-types';
import type { TokenType } from '@/core/token-types/token-type';
import { CannotRun } from './cannot-run';

export function typeNamed(id: string, among: readonly TokenType[] = TOKEN_TYPES): TokenType {
  const type = among.find((candidate) => candidate.id === id);
  if (type) return type;
  if (among === SIGNABLE_TYPES && TOKEN_TYPES.some((other) => other.id === id))
    throw new CannotRun(`Only its issuer signs a token of the type ${id}. To imitate one, sign a generic token.`);
  const near = among.find((candidate) => isNearMiss(String(id), candidate.id));
  const ids = among.map((candidate) => candidate.id).join(', ');
  throw new CannotRun(`There is no such type. ${near ? `Did you mean ${near.id}?` : `The types are: ${ids}.`}`);
}
