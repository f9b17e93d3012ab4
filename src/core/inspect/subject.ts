import { claimsOf } from '../rules/check-rules';
import { recognise, type Recognition } from '../token-types/recognise';
import type { TokenType } from '../token-types/token-type';
import { decodePaste, type DecodedPaste } from './decode-paste';
import type { InspectorInput } from './given';
import type { Memory } from './memory';

/** What a paste is about, before any key or clock comes into it. */
export interface Subject extends DecodedPaste {
  /** The types that it was checked against. */
  types: readonly TokenType[];
  type: TokenType;
  chosen?: TokenType;
  recognition: Recognition;
}

export function readSubject(input: InspectorInput, types: readonly TokenType[], memory?: Memory): Subject {
  const { tokens, pasted, findings } = decodePaste(input, memory);
  const chosen = types.find(({ id }) => id === input.typeId);
  const recognition = recognise(claimsOf(pasted), types);
  return { types, tokens, pasted, chosen, recognition, type: chosen ?? recognition.type, findings };
}
