import { asText, type JsonObject } from '@/core/basics/json';
import { stillOpen, type Cause } from '@/core/diagnosis/cause';
import type { Facts } from '@/core/diagnosis/facts';

// Tests that the causes of several vendors share.

/** The token verifies here, and the error is one that the verifier's key would give. */
export function pointsAtVerifiersKey({ rejection, signature, token }: Facts): boolean {
  const { message, verifier, speaker } = rejection;
  if (signature !== 'valid') return false;
  if (message.about === 'kid') return Boolean(asText(token.header.object.kid));
  // A service's rules are all known, so the key on file is what is left. A library's settings are not.
  return message.about === 'signature' || (verifier.types !== undefined && speaker === verifier.name);
}

/** A reason why the verifier has another key, which nothing in a paste can show. `fits` says when it is possible. */
export function openKeyCause(
  cause: Pick<Cause, 'id' | 'frequency' | 'summary' | 'remedy' | 'types'>,
  fits: (facts: Facts) => boolean = () => true,
): Cause {
  return {
    code: 'verifier-key',
    explains: cause.types ? ['signature', 'kid', 'any'] : ['signature', 'kid'],
    test: (facts) => (fits(facts) ? stillOpen() : undefined),
    ...cause,
  };
}

/** A vendor's own type has causes of its own, and its verifier has no settings to get wrong. */
export const isLibrarysToken = ({ type }: Facts): boolean => type.algorithms.length === 0 && !type.key.isIssuerOnly;

export const isIdToken = (claims: JsonObject): boolean =>
  claims.token_use === 'id' ||
  claims.typ === 'ID' ||
  (['nonce', 'at_hash', 'c_hash'].some((name) => name in claims) && !('scope' in claims || 'scp' in claims));
