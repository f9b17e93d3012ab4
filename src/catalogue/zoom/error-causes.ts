import { likely, possible, ruledOut, type Cause } from '@/core/diagnosis/cause';
import type { Facts } from '@/core/diagnosis/facts';
import { defineMessages } from '@/core/vocabulary/define-messages';
import { isError } from '@/core/vocabulary/finding';
import { andList, quote } from '@/core/vocabulary/phrase';
import { byokCredentials } from './questions';

// What lies behind Zoom's numbered errors, where the token shows more than the number does.

const messages = defineMessages('zoom-errors', {
  sharedUserId: {
    code: 'id-shared',
    path: 'user_id',
    message: 'user_id is {{id}}, and Zoom reports a duplicate user. Two users of one session must not share a user_id.',
    remedy:
      'Give the customer and each agent a user_id of their own. If they have that, check that this user is not in the session already, in another tab.',
  },
  undocumented: {
    code: 'claim-undocumented',
    message:
      'The token has {{names}}, which Zoom does not document. Zoom advises against such claims, and says to check the claims’ names first on this error.',
    remedy: 'Sign the token without {{names}}. If it is still rejected, check the SDK key and SDK secret next.',
  },
  clientUnknown: {
    code: 'issuer-mismatch',
    path: 'iss',
    message: 'The client ID is {{id}}. Zoom has no such app, or does not accept these credentials for it.',
    remedy:
      'Copy the client ID from the app’s credentials in the Marketplace: development and production differ. If it is right, check that those credentials have this key.',
  },
});

const hasCode = ({ rejection }: Facts, code: number) => rejection.message.codes?.includes(code) === true;

export const zoomCobrowseUserIdShared: Cause = {
  id: 'zoom-cobrowse-user-id-shared',
  code: 'id-shared',
  path: 'user_id',
  types: ['zoom-cobrowse'],
  frequency: 'common',
  summary: 'Two users of one session have the same user_id.',
  remedy: 'Give the customer and each agent a user_id of their own.',
  explains: ['claim-value'],
  test(facts) {
    const id = facts.token.payload.object.user_id;
    return hasCode(facts, 1015) && id !== undefined ? likely(messages.sharedUserId({ id: quote(id) })) : undefined;
  },
};

export const zoomCobrowseOwnPinMissing: Cause = {
  id: 'zoom-cobrowse-own-pin-missing',
  code: 'request-mismatch',
  path: 'enable_byop',
  types: ['zoom-cobrowse'],
  frequency: 'common',
  summary: 'enable_byop is 1, which turns on Bring Your Own PIN, and the session was started with no PIN.',
  remedy: 'Pass your own PIN to session.start. To have Zoom make the PIN, sign the token without enable_byop.',
  explains: ['parameter'],
  test(facts) {
    if (!hasCode(facts, 1009)) return undefined;
    return facts.token.payload.object.enable_byop === 1 ? likely() : ruledOut();
  },
};

const MOST_NAMES = 5;

export const zoomCobrowseUndocumentedClaim: Cause = {
  id: 'zoom-cobrowse-undocumented-claim',
  code: 'claim-undocumented',
  types: ['zoom-cobrowse'],
  frequency: 'occasional',
  summary: 'The token has a claim that Zoom does not document.',
  remedy: 'Sign it with only the documented claims.',
  explains: ['any'],
  test(facts) {
    const { token, type, findings, working } = facts;
    if (!hasCode(facts, 124) || type.id !== 'zoom-cobrowse') return undefined;
    const isKnown = (name: string) =>
      type.claims.some((rule) => rule.name === name) ||
      Object.hasOwn(working?.token.payload.object ?? {}, name) ||
      findings.some(({ code, path }) => code === 'claim-misspelled' && path === name);
    const names = Object.keys(token.payload.object).filter((name) => !isKnown(name));
    // A fault that is certain comes before this guess.
    const suspect = findings.some(isError) ? possible : likely;
    return names.length > 0
      ? suspect(messages.undocumented({ names: andList(names.slice(0, MOST_NAMES)) }, { path: names[0] }))
      : ruledOut();
  },
};

export const zoomByokClientUnknown: Cause = {
  id: 'zoom-byok-client-unknown',
  code: 'issuer-mismatch',
  path: 'iss',
  types: ['zoom-byok'],
  frequency: 'rare',
  summary: 'Zoom has no app with this client ID.',
  remedy: 'Copy the client ID from the app’s credentials in the Marketplace.',
  explains: ['any'],
  test(facts) {
    const id = facts.token.payload.object.iss;
    if (!hasCode(facts, 4702) || id === undefined) return undefined;
    // Whoever can say what the app's credentials have has found the app.
    const isFound = Object.hasOwn(byokCredentials.answers, facts.answers[byokCredentials.id] ?? '');
    return isFound ? ruledOut() : likely(messages.clientUnknown({ id: quote(id) }));
  },
};
