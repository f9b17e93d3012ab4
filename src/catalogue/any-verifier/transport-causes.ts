import { likely, ruledOut, suspected, type Cause } from '@/core/diagnosis/cause';
import { isForbidden, schemeSent } from '@/core/diagnosis/facts';
import { ask, dependsOn } from '@/core/diagnosis/follow-up';
import { carrierOf, hostOf } from '@/core/evidence/requests/carrier';
import { defineMessages } from '@/core/vocabulary/define-messages';
import { phrase } from '@/core/vocabulary/phrase';
import { everWorked, logShowsHeader, tryBearer } from './questions';
import { isLibrarysToken } from './signs';

// What happens to a good token between the sender and the verifier's library.

const messages = defineMessages('transport', {
  scheme: {
    code: 'request-scheme',
    message: 'The token is sent after “{{scheme}}”, and the verifier finds none. Most read only Bearer.',
    remedy: 'Send it as Authorization: Bearer, or set the verifier to read this scheme.',
  },
  leftOn: {
    code: 'request-scheme',
    message:
      'The token is well formed, but it comes with {{left}}. The verifier gives this error when that is not removed.',
    remedy: 'Remove it before verifying, so that the library gets the token alone.',
  },
});

export const schemeNotRead: Cause = {
  id: 'scheme-not-read',
  code: 'request-scheme',
  frequency: 'common',
  isFallback: true,
  summary: 'The token is sent under a different scheme than Bearer, which the verifier does not read.',
  remedy: 'Send it as Authorization: Bearer.',
  explains: ['no-token', 'any'],
  test(facts) {
    const scheme = schemeSent(facts);
    if (!scheme || /^(?:bearer|dpop)/i.test(scheme)) return undefined;
    // A working request shows which scheme is read.
    if (facts.working && schemeSent(facts.working)) return undefined;
    const outcome = dependsOn(facts.answers, ask(tryBearer, { accepted: 'proven', rejected: 'ruled-out' }));
    return outcome.status === 'open' && facts.rejection.message.about === 'no-token'
      ? likely(messages.scheme({ scheme }))
      : suspected(outcome);
  },
};

export const prefixLeftOn: Cause = {
  id: 'prefix-left-on',
  code: 'request-scheme',
  frequency: 'common',
  isFallback: true,
  summary: 'The verifier’s library is given the token with “Bearer ” or quotes still on it.',
  remedy: 'Remove that before verifying.',
  explains: ['shape'],
  test({ rejection, before }) {
    const left = /bearer\s+["']?$/i.test(before) ? '“Bearer ”' : /(?:^|\n)\s*b?["']$/.test(before) && 'quotes';
    return rejection.message.mayBePrefix && left ? likely(messages.leftOn({ left: phrase(left) })) : undefined;
  },
};

export const headerDropped: Cause = {
  id: 'header-dropped',
  code: 'request-no-token',
  frequency: 'common',
  summary: 'A web server, a proxy, a redirect or CORS drops the Authorization header on the way.',
  remedy:
    'Log the header where it arrives, and pass it on at each hop. Under Apache, set CGIPassAuth On or WSGIPassAuthorization On.',
  explains: ['any', 'no-token'],
  test(facts) {
    const { request, working, before, paste, answers } = facts;
    const carrier = carrierOf(before, request);
    if (!isLibrarysToken(facts) || (carrier && carrier.place !== 'header')) return undefined;
    // A verifier that finds fault with the token has received it.
    const wasRead = isForbidden(facts) || /invalid[_ ]token|token_not_valid/i.test(paste);
    const hasSameWay =
      hostOf(request) !== undefined &&
      hostOf(request) === hostOf(working?.request) &&
      carrier?.name === carrierOf(working?.before ?? '', working?.request)?.name;
    if (wasRead || hasSameWay) return ruledOut();
    return dependsOn(
      answers,
      ask(logShowsHeader, { no: 'likely', yes: 'ruled-out' }),
      ask(everWorked, { 'some-users': 'ruled-out' }),
    );
  },
};

const OPENS_A_REPLY = /(?:^|\n)\s*\{\s*"\w*(?:token|signature|jwt)":\s*"$/i;

export const replyPassedOn: Cause = {
  id: 'reply-passed-on',
  code: 'request-scheme',
  frequency: 'common',
  summary: 'The app passes on the whole JSON reply, and not the token in it.',
  remedy: 'Parse the reply, and pass on just its token member.',
  explains: ['any'],
  test: ({ before }) => (OPENS_A_REPLY.test(before) ? suspected() : undefined),
};
