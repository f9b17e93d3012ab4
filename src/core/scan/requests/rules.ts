import type { Report } from '../../inspect/report';
import { defineMessages } from '../../vocabulary/define-messages';
import { isError, type Finding } from '../../vocabulary/finding';
import type { FindingCode } from '../../vocabulary/finding-codes';
import { phrase, sentences, type Phrase } from '../../vocabulary/phrase';
import type { Sequence } from './sequence';
import type { Call } from './traffic';

// What only the whole file shows of a rejected request. The token itself is the engine's business.

export const HOW_TO_EXPORT =
  'In the settings of Chrome’s or Edge’s DevTools, turn on “Allow to generate HAR with sensitive data”. Then record again, and choose “Export HAR (with sensitive data)”.';

const messages = defineMessages('capture', {
  preflightRejected: {
    code: 'request-no-token',
    message: 'The CORS preflight got HTTP {{status}}, so the browser never sent the request with its token.',
    remedy: 'A preflight never carries the token. Let OPTIONS requests through: handle CORS before authentication.',
  },
  headerNotAllowed: {
    code: 'request-no-token',
    message: 'The reply to the CORS preflight does not allow the Authorization header, so the request was never sent.',
    remedy: 'Have the server list Authorization in Access-Control-Allow-Headers.',
  },
  blocked: {
    code: 'request-no-token',
    certainty: 'likely',
    message:
      'The browser blocked this request to another origin. Its CORS preflight probably failed, or the reply had no CORS headers.',
    remedy:
      'The browser’s console names the reason. Handle CORS before authentication, and allow the Authorization header.',
  },
  unset: {
    code: 'request-no-token',
    message: 'The {{header}} header is {{value}}, with no token in it.',
    remedy: 'Find where the app reads the token before it has arrived, or under the wrong name.',
  },
  lostAtRedirect: {
    code: 'request-no-token',
    message:
      'The Authorization header was lost at a redirect: the request to {{from}} had it ({{where}}), and this one does not.',
    remedy: 'Send the request straight to this address. Clients drop the header when a redirect leaves the origin.',
  },
  superseded: {
    code: 'token-superseded',
    message: 'An old token was sent, although a newer one had already arrived ({{where}}).',
    remedy: 'Have the app read the token for each request, and not keep a copy from before the refresh.',
  },
  otherHost: {
    code: 'request-other-host',
    certainty: 'likely',
    message: 'The token is accepted by {{other}} ({{where}}), but this request sends it to another host, {{own}}.',
    remedy: 'Check the address. If it is right, get a token for that host, and send each token only to its own.',
  },
  grant: {
    code: 'grant-rejected',
    message: 'The token endpoint gave no token{{error}}.',
    remedy: '{{remedy}}',
  },
  stripped: {
    code: 'credentials-stripped',
    message:
      'The file has no Authorization or Cookie header at all. Browsers strip them from a sanitised HAR, so it does not show what this request carried.',
    remedy: HOW_TO_EXPORT,
  },
  noneArrived: {
    code: 'request-no-token',
    message: 'The reply says that no token arrived. The file does not show whether one was sent.',
    remedy: HOW_TO_EXPORT,
    certainty: 'likely',
  },
  asset: {
    code: 'refusal-unexplained',
    message:
      'This is a file that the browser fetches by itself, such as an icon. Nothing ties its rejection to a token.',
    remedy: 'If the page needs it, let it be fetched without signing in.',
  },
  noHeader: {
    code: 'request-no-token',
    message: '{{said}}',
    remedy:
      'Send the token with this request too. Look for a call that bypasses the app’s usual client, or runs before sign-in.',
  },
  unreadable: {
    code: 'refusal-unexplained',
    message: 'The request carried {{what}}, which only the server can check.{{reply}}',
    remedy: 'Read the reply, or look up this request in the server’s log.',
  },
  password: {
    code: 'refusal-unexplained',
    message: 'A sign-in with a password was rejected. Only the server can tell why.',
    remedy: 'Check the user name and password, and read the reply: the account may be locked.',
  },
  unexplained: {
    code: 'refusal-unexplained',
    message: 'The reply is an error about credentials, and nothing in the token explains it.',
    remedy: 'Read the reply, or look up this request in the server’s log.',
  },
  anonymous: {
    code: 'refusal-unexplained',
    message: 'The request carried no token, and nothing shows that the server wanted one.',
    remedy: 'Read the reply, or look up this request in the server’s log.',
  },
});

interface Context {
  sequence: Sequence;
  /** What the engine makes of this request alone. */
  report: Report;
}

type Rule = (call: Call, context: Context) => Finding | false | undefined;

const hostOf = ({ origin }: Call) => origin.replace(/^\w+:\/\//, '');
const isSuccess = ({ status }: Call) => status >= 200 && status < 300;

/** Why CORS stopped a request with a token. A failed preflight and the request that it held back count once. */
export function corsFailure(call: Call, sequence: Sequence): Finding | undefined {
  const { preflight, status } = call;
  if (!preflight && status > 0) return undefined;
  const partner = sequence.partnerOf(call);
  if (preflight) {
    if (!preflight.asksForToken && call.outcome !== 'rejected' && !partner?.hasAuthorization) return undefined;
    if (status === 0) return call.isBlocked && !partner?.isCancelled ? messages.blocked() : undefined;
    if (!isSuccess(call)) return messages.preflightRejected({ status: String(status) });
    return preflight.allowsToken || partner ? undefined : messages.headerNotAllowed();
  }
  if (partner && !isSuccess(partner)) return undefined;
  if (partner?.preflight?.allowsToken === false) return messages.headerNotAllowed();
  return call.isBlocked && (call.hasAuthorization || partner?.preflight?.asksForToken) ? messages.blocked() : undefined;
}

const unsetToken: Rule = ({ credential }) =>
  credential.kind === 'unset' &&
  messages.unset({ header: credential.header, value: credential.value ? `“${credential.value}”` : phrase('empty') });

const lostAtRedirect: Rule = (call, { sequence }) => {
  const from = sequence.redirectBefore(call);
  return (
    from?.hasAuthorization &&
    !call.hasAuthorization &&
    messages.lostAtRedirect({ from: hostOf(from), where: from.where })
  );
};

const OF_AN_OLD_TOKEN: FindingCode[] = ['expired', 'token-revoked', 'time-refused'];

/** A 403 with a token that has not expired is about rights, which a newer token of the same kind has no more of. */
const oldTokenSent: Rule = (call, { sequence, report }) => {
  const fault = report.findings.find(isError);
  const fits = fault && report.hasToken ? OF_AN_OLD_TOKEN.includes(fault.code) : call.status !== 403;
  const renewal = fits ? sequence.renewalBefore(call) : undefined;
  return (
    renewal &&
    messages.superseded({ where: renewal.where }, { certainty: fault && report.hasToken ? undefined : 'likely' })
  );
};

const OF_ANOTHER_HOST: FindingCode[] = [
  'audience-mismatch',
  'issuer-mismatch',
  'request-parameter',
  'verifier-key',
  'kid-unknown',
  'token-not-jwt',
  'token-not-found',
];

const sentToAnotherHost: Rule = (call, { sequence, report }) => {
  const fits = report.findings.filter(isError).every(({ code }) => OF_ANOTHER_HOST.includes(code));
  const other = fits ? sequence.acceptedElsewhere(call) : undefined;
  return other && messages.otherHost({ other: hostOf(other), own: hostOf(call), where: other.where });
};

/** The errors of RFC 6749 §5.2. Any other word in the reply may be a secret. */
const GRANT_ERRORS: Record<string, string> = {
  invalid_grant: 'The code, refresh token or password is wrong, has expired, or was used or revoked. Sign in again.',
  invalid_client: 'Check the client’s ID and secret, and how they are sent.',
  invalid_scope: 'Ask only for scopes that this client may have.',
  invalid_request: 'A parameter is missing, repeated or wrong. The reply may name it.',
  unauthorized_client: 'Allow this grant type for the client.',
  unsupported_grant_type: 'Check grant_type, and send the body as a form.',
};

const grantRejected: Rule = ({ grant, said = '' }, { report }) => {
  // A refresh token may be a JWT, but only its issuer knows whether its session has ended.
  const isSoundRefresh = grant === 'refresh_token' && !report.findings.some(isError);
  if (grant === undefined || (report.hasToken && !isSoundRefresh)) return false;
  const [error, remedy = 'Read its reply for the reason.'] =
    Object.entries(GRANT_ERRORS).find(([name]) => said.includes(name)) ?? [];
  return messages.grant({ error: phrase(error ? `, and answered ${error}` : ''), remedy: phrase(remedy) });
};

/** With nothing to check, the reply's own words are all there is to go by. */
function unreadable(what: Phrase, { said = '' }: Call, { findings }: Report): Finding {
  const meaning = /token|jwt/i.test(said) && findings.find(({ code }) => code === 'refusal-explained')?.message;
  return messages.unreadable({ what, reply: meaning ? phrase(' {{meaning}}', { meaning }) : phrase('') });
}

/** For a request with no JWT. */
const withoutToken: Rule = (call, { sequence, report }) => {
  const { credential, status } = call;
  if (report.hasToken) return false;
  const beside = sequence.authorizedBeside(call);
  // An API key may be wanted beside the token, and not in its place.
  if (credential.kind === 'opaque' && (call.hasAuthorization || !(beside ?? sequence.isStripped)))
    return unreadable(
      phrase('a credential in {{header}} that is not a JWT', { header: credential.header }),
      call,
      report,
    );
  if (call.isAsset) return messages.asset();
  if (sequence.isStripped) return report.complaint === 'no-token' ? messages.noneArrived() : messages.stripped();
  const issuer = sequence.issuerBefore(call);
  // A sign-in that gave a token and no cookie expects to see that token again.
  const isAskedFor = call.challenge === 'bearer' || (issuer?.origin === call.origin && !issuer.setsCookie);
  if (credential.kind !== 'none' && !beside && !isAskedFor) return unreadable(phrase('only cookies'), call, report);
  if (!beside && !isAskedFor && status === 403) return messages.anonymous();
  const said = sentences(
    phrase('The request has no Authorization header, and no token anywhere else.'),
    beside
      ? phrase('An accepted request to the same host has one ({{where}}).', { where: beside.where })
      : issuer && phrase('A token had arrived before ({{where}}).', { where: issuer.where }),
  );
  return messages.noHeader(
    { said },
    { certainty: credential.kind === 'none' && status === 401 ? undefined : 'likely' },
  );
};

/** A sign-in with a wrong password is rejected too, and nobody expects a token with it. */
const signInRejected: Rule = (call, { report }) => call.hasPassword && !report.hasToken && messages.password();

/** Every listed request has a cause, even if the engine saw no error in its reply. */
const nothingFound: Rule = (_, { report }) =>
  !report.findings.some((found) => !found.aboutKey && (isError(found) || found.code.startsWith('refusal-'))) &&
  messages.unexplained();

/** The first that applies is the cause. */
const RULES: Rule[] = [
  (call, { sequence }) => corsFailure(call, sequence),
  grantRejected,
  signInRejected,
  unsetToken,
  lostAtRedirect,
  oldTokenSent,
  sentToAnotherHost,
  withoutToken,
  nothingFound,
];

export function causeInSequence(call: Call, context: Context): Finding | undefined {
  for (const rule of RULES) {
    const found = rule(call, context);
    if (found) return found;
  }
  return undefined;
}
