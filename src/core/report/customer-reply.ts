import { asNumber } from '../basics/json';
import { isDate } from '../basics/time';
import type { Report } from '../inspect/report';
import { isError, type Finding } from '../vocabulary/finding';
import { write } from '../vocabulary/phrase';
import { outgoing } from './outgoing';
import { plainCauseOf, plainWordsWithoutJwt } from './plain-causes';
import { requestLineOf } from './request-line';

const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

function onDayAt(seconds: number): string {
  const date = new Date(seconds * 1000);
  return `on ${DAY.format(date)} at ${date.toISOString().slice(11, 19)} UTC`;
}

const NO_SECRETS = 'Do not send us a password, secret or private key.';
const SEND_THE_ERROR = 'Please send us the exact error message and the time at which you saw it.';

/** It says "rejected" only where the paste shows that, and gives a time as the request's only where it is known. */
function opening(report: Report, isRejected: boolean): string {
  const { hasToken, judgedAt, isNow, isTimeOfUse, token } = report;
  const url = requestLineOf(report, true)?.url ?? '';
  const host = URL.canParse(url) && !url.includes('//…') ? ` to ${new URL(url).host}` : '';
  const what = url || !hasToken ? `request${host}` : 'token';
  if (isRejected && isTimeOfUse) return `Your ${what} was rejected ${onDayAt(judgedAt)}.`;
  const issued = asNumber(token.payload.object.iat) ?? -1;
  const when = isTimeOfUse
    ? `, as it was ${onDayAt(judgedAt)}`
    : isDate(issued) && issued > 1e9 && (issued <= judgedAt || !isNow)
      ? `, which is dated ${onDayAt(issued).slice(3)}`
      : ` ${onDayAt(judgedAt)}`;
  return hasToken ? `We checked your token${when}.` : 'We looked at what you sent us.';
}

function expiry({ token, isNow }: Report, isSure: boolean): string[] {
  const exp = asNumber(token.payload.object.exp) ?? -1;
  const when = isDate(exp) ? ` ${onDayAt(exp)}` : '';
  return [
    isNow ? `The token expired${when}.` : `The token had already expired${when}.`,
    'Please sign in again, or have your app get a new token, and try once more.',
    isNow && !isSure
      ? 'If you saw the error before it expired, send us the exact message and its time.'
      : 'If it keeps happening, your app’s developer should renew the token before it expires.',
  ];
}

function explain(lead: Finding): string[] {
  // The profile's fix is for the team, and only its meaning is for the customer.
  const { meaning } = lead.message.params;
  if (lead.messageId.startsWith('team-error/') && meaning !== undefined)
    return [`This is the reason: ${write(meaning)}`, 'We will tell you what happens next.'];
  const { happened, next } = plainCauseOf(lead);
  const isGuess = lead.certainty === 'likely' || lead.certainty === 'unconfirmed' || !isError(lead);
  return [`The ${isGuess ? 'likely cause' : 'problem'} is that ${happened}.`, next];
}

function stillOpen({ hasToken, question, signature }: Report, isRejected: boolean): string[] {
  if (!hasToken)
    return [
      'It has no token in it, so we cannot tell the cause yet.',
      'Please send us the request that failed, or a recording (HAR file) of it from your browser.',
      NO_SECRETS,
    ];
  const unchecked = signature === 'valid' ? '' : ', though we have not checked its signature';
  return [
    `We found nothing in the token that ${isRejected ? 'explains this' : 'would get it rejected'}${unchecked}.`,
    question && isRejected
      ? `To narrow it down, please answer this: ${question.text}`
      : isRejected
        ? 'Please send us the request that failed and, if you have one, a request that works.'
        : SEND_THE_ERROR,
    NO_SECRETS,
  ];
}

/** Three or four plain sentences: what happened, when, and what to do or send next. It quotes no claim's value. */
export function customerReply(report: Report): string {
  // A fault of the key that was entered here is none of the customer's.
  const findings = outgoing(report).findings.filter(({ aboutKey }) => !aboutKey);
  const has = (code: string) => findings.some((found) => found.code === code);
  const isExplained = has('refusal-explained');
  const isRecorded = findings.some(({ messageId }) => messageId?.startsWith('capture/'));
  const isRejected =
    isExplained || isRecorded || has('refusal-unexplained') || [401, 403].includes(report.sentTo?.status ?? 0);
  const first = opening(report, isRejected);
  if (has('refusal-other-token'))
    return `${first} The error message is about a different token from this one. Please check whether your app still uses an older, stored token, and send us the request that failed.`;

  if (has('credentials-stripped'))
    return `${first} Your browser seems to have left the sign-in details out of the recording, so it does not show the cause. Please record it again, and export the HAR file “with sensitive data”. Send it only by a private channel.`;

  const withoutJwt = findings.map(plainWordsWithoutJwt).find(Boolean);
  if (withoutJwt) return [first, ...withoutJwt].join(' ');

  const lead = findings.find((found) => isError(found) || (isExplained && found.certainty === 'likely'));
  const isCause = lead && lead.code !== 'token-not-found' && !has('refusal-unexplained');
  const rest = !isCause
    ? stillOpen(report, isRejected)
    : lead.code === 'expired'
      ? expiry(report, isExplained && report.causes[0]?.status === 'proven')
      : explain(lead);
  const leak = has('secret-in-payload') && lead?.code !== 'secret-in-payload';
  return [
    first,
    ...(leak ? [...rest.slice(0, 2), 'The token also contains your secret, so please replace that secret.'] : rest),
  ].join(' ');
}
