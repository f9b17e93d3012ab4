import { isNearMiss } from '@/core/basics/words';
import { hasForm } from '@/core/token-types/generic';
import type { TokenType } from '@/core/token-types/token-type';
import { CannotRun } from './cannot-run';

export function typeNamed(id: string, among: readonly TokenType[]): TokenType {
  const type = among.find((candidate) => candidate.id === id);
  if (type) return type;
  const near = among.find((candidate) => isNearMiss(String(id), candidate.id));
  const ids = among.map((candidate) => candidate.id).join(', ');
  throw new CannotRun(`There is no such type. ${near ? `Did you mean ${near.id}?` : `The types are: ${ids}.`}`);
}

export function signableTypeNamed(id: string, among: readonly TokenType[]): TokenType {
  if (among.some((type) => type.id === id && !hasForm(type)))
    throw new CannotRun(`Only its issuer signs a token of the type ${id}. To imitate one, sign a generic token.`);
  return typeNamed(id, among.filter(hasForm));
}
