import { fromCutBase64, toHex } from '../basics/bytes';
import { asNumber, asText, show } from '../basics/json';
import { formatUtc } from '../basics/time';
import { claimsIn, type Case } from './case';
import { valuesOf } from './check-expected';
import { claimOf, type Rejection } from '../evidence/errors/read-rejections';
import { timesOf } from '../evidence/errors/rejection-times';

/** What the message quotes of the token must be this token's. */
export function whyAnother(refusal: Rejection, held: Case): string | undefined {
  const { got = [], kid = [], thumbprint = [] } = refusal.values;
  const claims = claimsIn(held);
  const claim = claimOf(refusal) ?? '';
  const { foreign } = timesOf(refusal, claims);
  if (foreign) {
    const own = asNumber(claims[foreign.claim]);
    return `Its token has ${foreign.claim} ${formatUtc(foreign.seconds)}, and this one has ${own === undefined ? 'none' : formatUtc(own)}.`;
  }
  const quote = (value = '') => show(held.gate.text(value));
  if (kid[0] && kid[0] !== claims.kid) return `Its token has the kid ${quote(kid[0])}, which is not this one’s.`;
  if (got[0] && !valuesOf(claims, claim).join(' ').includes(got[0]))
    return `Its token has the ${claim} ${quote(got[0])}, which is not this one’s.`;
  // A thumbprint of the wrong length is a fault of its own, and the verifier prints it garbled.
  const x5t = toHex(fromCutBase64(asText(claims.x5t) ?? ''));
  return thumbprint[0]?.length === x5t.length && thumbprint[0].toLowerCase() !== x5t
    ? 'Its token names another certificate than this one’s x5t does.'
    : undefined;
}
