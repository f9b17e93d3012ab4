import { asNumber, show } from '../basics/json';
import { finding, type Finding } from '../vocabulary/finding';
import type { Case } from './case';
import type { Rejection } from '../evidence/errors/read-rejections';
import { senseOf } from '../diagnosis/topics';

/** Where nothing here can prove a cause, the one that the message itself states is the likely one. */
export function statedCause({ message }: Rejection, { token, hasVerifiersClock }: Case): Finding | undefined {
  const { meaning, remedy } = senseOf(message);
  const certainty = 'likely';
  if (message.statesCause) return finding('verifier-setup', meaning, remedy, { certainty });
  if (message.about === 'no-token' || message.about === 'stopped')
    return finding('request-no-token', meaning, remedy, { certainty });
  if (message.about === 'parameter')
    return finding('request-parameter', meaning, remedy, { path: message.claim, certainty });
  const { kid } = token.header.object;
  if (message.about === 'kid' && kid !== undefined)
    return finding('kid-unknown', `kid is ${show(kid)}. ${meaning}`, remedy, {
      path: 'kid',
      severity: 'error',
      certainty,
    });
  // Judged by the verifier's own clock, the times have passed: that clock is not the cause.
  const hasTimes = ['exp', 'iat'].some((name) => asNumber(token.payload.object[name]) !== undefined);
  if (hasVerifiersClock || !hasTimes || (message.about !== 'expired' && message.about !== 'lifetime')) return undefined;
  return finding('time-refused', meaning, remedy, { certainty });
}
