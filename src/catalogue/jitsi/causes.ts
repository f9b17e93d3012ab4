import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { jitsiErrors } from './errors';

export const jitsiSubDiffers: Cause = {
  id: 'jitsi-sub-differs',
  code: 'claim-value',
  path: 'sub',
  frequency: 'common',
  summary: 'room allows every room, so the problem is sub: it does not match the room being joined.',
  remedy: 'Put the tenant or the XMPP domain in sub. Under Docker that is meet.jitsi, not the public host.',
  explains: ['claim-value'],
  test: ({ token, rejection: { verifier } }) => likelyIf(verifier === jitsiErrors && token.payload.object.room === '*'),
};
