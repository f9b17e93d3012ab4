import { isNearMiss } from '../basics/words';
import { readQuery } from '../evidence/requests/parameters';
import { valueOf, type Request } from '../evidence/requests/request';
import type { TokenEndpoint } from '../token-types/token-type';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding } from '../vocabulary/finding';
import { phrase, quote, quotePlain, type Phrase } from '../vocabulary/phrase';
import { withNotes } from '../vocabulary/with-notes';
import { checkClient, checkEndpoint } from './check-against-claims';
import { checkRedirectUri } from './check-redirect-uri';
import type { Sent } from './sent';
import { takesNoGrant } from './takes-no-grant';
import { ASSERTION_TYPE, BY_PARAMETER, JWT_GRANT } from './token-endpoints';

const PARAMETER = { code: 'request-parameter', source: rfc(7523, '2') } as const;
const ENVELOPE = { code: 'request-parameter', source: rfc(6749, '3.2') } as const;
const ONE_METHOD = { code: 'request-parameter', source: rfc(6749, '2.3') } as const;
const SEND_A_FORM = 'Send the parameters form-encoded, with Content-Type: application/x-www-form-urlencoded.';

const messages = defineMessages('token-request', {
  repeated: { ...ENVELOPE, message: '{{name}} is sent {{times}} times.', remedy: 'Send it once.' },
  empty: { ...PARAMETER, message: '{{name}} is empty, or the name of an unset variable.', remedy: 'Send {{wanted}}.' },
  missing: { ...PARAMETER, message: 'The request has no {{name}}.', remedy: 'Send {{wanted}}.' },
  misspelled: { ...PARAMETER, message: 'The request has {{given}} but no {{name}}.', remedy: 'Send {{wanted}}.' },
  wrongValue: { ...PARAMETER, message: '{{name}} is {{given}}.', remedy: 'Send {{name}}={{wanted}}.' },
  noToken: { ...PARAMETER, message: 'The request has no {{name}}.', remedy: 'Send the token as {{name}}.' },
  tokenMisplaced: {
    ...PARAMETER,
    message: 'The request has no {{name}}: the token is sent as {{carrier}}.',
    remedy: 'Send the token as {{name}}.',
  },
  method: {
    ...ENVELOPE,
    message: 'The request is a {{method}}. The endpoint takes only POST.',
    remedy: 'Send it as a POST.',
    path: 'method',
  },
  mislabelled: {
    ...ENVELOPE,
    message: 'The body is a form, but Content-Type says otherwise.',
    remedy: SEND_A_FORM,
    path: 'Content-Type',
    severity: 'error',
  },
  notAForm: {
    ...ENVELOPE,
    message: 'The body is {{body}}. The endpoint takes a form.',
    remedy: SEND_A_FORM,
    path: 'Content-Type',
  },
  alsoSecret: {
    ...ONE_METHOD,
    message: 'The request has a client assertion and a client_secret. A client may authenticate in only one way.',
    remedy: 'Leave client_secret out.',
    path: 'client_secret',
  },
  alsoBasic: {
    ...ONE_METHOD,
    message:
      'The request has a client assertion and a Basic Authorization header. A client may authenticate in only one way.',
    remedy: 'Leave Authorization out.',
    path: 'Authorization',
  },
  redirectDiffers: {
    code: 'request-parameter',
    message: 'redirect_uri is {{given}}, and the authorize URL had {{first}}.',
    remedy: 'Send the same in both, letter for letter.',
    path: 'redirect_uri',
    source: rfc(6749, '4.1.3'),
  },
});

const GRANTS = ['authorization_code', 'refresh_token', 'client_credentials', 'account_credentials', 'password'];

function requiredBy(endpoint: TokenEndpoint, grant: string | undefined): string[] {
  return [
    'grant_type',
    ...(endpoint.parameter === 'client_assertion' ? ['client_assertion_type'] : []),
    ...(endpoint.requires ?? []),
    ...(grant === 'authorization_code' ? ['code', ...(endpoint.requiresWithCode ?? [])] : []),
    ...(grant === 'refresh_token' ? ['refresh_token'] : []),
  ];
}

function checkPresence(name: string, { parameters, isWhole, isCode }: Request): Finding[] {
  const given = parameters.filter(([other]) => other === name);
  const wanted = phrase(name === 'client_assertion_type' ? `client_assertion_type=${ASSERTION_TYPE}` : name);
  const details = { path: name };
  if (given.length > 1 && !isCode) return [messages.repeated({ name, times: given.length }, details)];
  if (given.some(([, value]) => value !== undefined && /^(?:|undefined|null|None)$/.test(value)))
    return [messages.empty({ name, wanted }, details)];
  if (given.length > 0 || !isWhole) return [];
  const near = parameters.find(([other]) => isNearMiss(other, name) || other.replace('url', 'uri') === name)?.[0];
  return [
    near ? messages.misspelled({ given: near, name, wanted }, details) : messages.missing({ name, wanted }, details),
  ];
}

function hintFor(given: string): Phrase | undefined {
  if (/%3A/i.test(given)) return phrase('It was percent-encoded twice.');
  if (given.includes('=')) return phrase('Another parameter follows it with no & between them.');
  return given === JWT_GRANT ? phrase('That is the name of a grant.') : undefined;
}

function checkValue(name: string, sent: string | undefined, wanted: string): Finding[] {
  if (sent === undefined || sent === wanted) return [];
  // Where an & is missing, the next parameter's value is in this one, and may be a secret.
  const given = sent.replace(/=.+/s, '=…');
  const found = messages.wrongValue(
    { name, given: quotePlain(given), wanted: phrase(wanted) },
    { path: name, difference: { given, expected: wanted } },
  );
  return [withNotes(found, hintFor(given))];
}

function checkGrant(grant: string | undefined, request: Request, endpoint: TokenEndpoint): Finding[] {
  if (endpoint.parameter === 'assertion') return checkValue('grant_type', grant, JWT_GRANT);
  const hasAssertion = request.parameters.some(([name]) => name === 'assertion');
  const isExtension = grant?.includes(':') && grant !== ASSERTION_TYPE && (grant !== JWT_GRANT || hasAssertion);
  if (grant === undefined || isExtension || GRANTS.includes(grant)) return [];
  const hasCode = request.parameters.some(([name]) => name === 'code');
  const meant = GRANTS.find((other) => isNearMiss(grant.replace('authoris', 'authoriz'), other));
  return checkValue('grant_type', grant, meant ?? (hasCode ? 'authorization_code' : 'client_credentials'));
}

function checkEnvelope({ method, body, headers }: Request, { takesOnlyForms }: TokenEndpoint): Finding[] {
  if (method && method !== 'POST') return [messages.method({ method })];
  const declared = valueOf(headers, 'Content-Type');
  const isMislabelled = body === 'form' && declared !== undefined && !declared.includes('x-www-form-urlencoded');
  if (isMislabelled) return [messages.mislabelled()];
  if (body !== 'JSON' && body !== 'multipart') return [];
  return [messages.notAForm({ body }, { severity: takesOnlyForms ? 'error' : 'warning' })];
}

function checkOneMethod({ parameters, headers, isCode }: Request): Finding[] {
  const hasSecret = !isCode && parameters.some(([name, value]) => name === 'client_secret' && value !== '');
  if (hasSecret) return [messages.alsoSecret()];
  return /^basic /i.test(valueOf(headers, 'Authorization') ?? '') ? [messages.alsoBasic()] : [];
}

/** The paste may also hold the authorize URL that the code came from. */
function checkRedirect({ parameters }: Request, { text }: Sent): Finding[] {
  const first = valueOf(readQuery(/https:\/\/\S+\/authorize\?[^\s"']+/.exec(text)?.[0]), 'redirect_uri');
  const given = valueOf(parameters, 'redirect_uri');
  if (!first || !given || first === given) return [];
  return [
    messages.redirectDiffers({ given: quote(given), first: quote(first) }, { difference: { given, expected: first } }),
  ];
}

/** The parameter that holds the token, or a variable where an assertion belongs. */
const carrierOf = ({ parameters }: Request, { token }: Sent) =>
  (parameters.findLast(([, value]) => value?.includes(token.text.slice(-20))) ??
    parameters.find(([name, value]) => Object.hasOwn(BY_PARAMETER, name) && value === undefined))?.[0];

/** Checks a request in which the token is an assertion. */
function checkAssertionRequest(request: Request, sent: Sent): Finding[] {
  const { parameters } = request;
  const found = carrierOf(request, sent);
  // In code, the token is often put into a variable first.
  const carrier = request.isCode
    ? (parameters.find(([name]) => Object.hasOwn(BY_PARAMETER, name))?.[0] ?? found)
    : found;
  const grant = valueOf(parameters, 'grant_type');
  const own = parameters.some(([name]) => /^(?:grant_type|client_assertion)/.test(name))
    ? sent.type.tokenEndpoint
    : undefined;
  const endpoint = own ?? (carrier && Object.hasOwn(BY_PARAMETER, carrier) ? BY_PARAMETER[carrier] : undefined);
  if (!endpoint) return [];
  const { parameter } = endpoint;
  if (carrier !== parameter && parameters.some(([name]) => name === parameter)) return [];

  const misplaced =
    carrier === parameter
      ? []
      : [
          carrier
            ? messages.tokenMisplaced({ name: parameter, carrier }, { path: parameter })
            : messages.noToken({ name: parameter }, { path: parameter }),
        ];
  const isGrantless = parameter === 'client_assertion' && takesNoGrant(request);
  const absent = requiredBy(endpoint, grant)
    .filter((name) => name !== 'grant_type' || !isGrantless)
    .flatMap((name) => checkPresence(name, request));
  const isClientAssertion = parameter === 'client_assertion' && carrier === parameter;
  const wrong = [
    ...checkGrant(grant, request, endpoint),
    ...(parameter === 'client_assertion'
      ? checkValue('client_assertion_type', valueOf(parameters, 'client_assertion_type'), ASSERTION_TYPE)
      : []),
    ...(isClientAssertion ? checkOneMethod(request) : []),
    ...checkRedirect(request, sent),
  ].filter(({ path }) => !absent.some((other) => other.path === path));
  const isIdChecked = !absent.some(({ path }) => path === 'client_id');
  // On behalf of a user, the assertion is that user's access token, whose aud is an API.
  const isOwnAssertion = own !== undefined || parameter === 'client_assertion';
  return [
    ...misplaced,
    ...absent,
    ...wrong,
    ...checkEnvelope(request, endpoint),
    ...(isIdChecked ? checkClient(request, endpoint, sent) : []),
    ...(isOwnAssertion ? checkEndpoint(request, endpoint, sent, isGrantless) : []),
  ];
}

/** Checks a request to an OAuth server. */
export function checkTokenRequest(request: Request, sent: Sent): Finding[] {
  const found = checkAssertionRequest(request, sent);
  return found.some(({ path }) => path === 'redirect_uri') ? found : [...found, ...checkRedirectUri(request)];
}
