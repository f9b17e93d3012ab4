import { capitalise, count } from '../../basics/words';
import { clauseOf, type Finding } from '../../vocabulary/finding';
import { isPrivate } from '../key';
import type { KeyReading } from '../key-reading';

/** The lead of a report on a key or a key set. Undefined when there is neither a key nor a fault. */
export function keysVerdict({ keys, isSet }: KeyReading, findings: Finding[]) {
  const [worst, ...others] = findings.filter(({ severity }) => severity !== 'info');
  if (worst) {
    const more = others.length > 0 ? `, with ${count(others.length, 'more finding')} below` : '';
    return { tone: worst.severity, sentence: `${capitalise(clauseOf(worst))}${more}.` };
  }
  if (keys.length === 0) return undefined;
  const caution = keys.some(isPrivate) ? ' It is private: publish only its public half.' : '';
  return { tone: 'success' as const, sentence: `No problem found in this ${isSet ? 'JWKS' : 'key'}.${caution}` };
}
