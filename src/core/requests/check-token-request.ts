import { isNearMiss } from '../basics/words';
import { finding, rfc, type Finding, type FindingDetails } from '../vocabulary/finding';
import { checkClient, checkEndpoint } from './check-against-claims';
import { readQuery } from '../evidence/requests/parameters';
import { valueOf, type Request } from '../evidence/requests/request';
import type { Sent } from './sent';
import { checkRedirectUri } from './check-redirect-uri';
import { takesNoGrant } from './takes-no-grant';
import { ASSERTION_TYPE, BY_PARAMETER, JWT_GRANT, TOKEN_ENDPOINTS, type TokenEndpoint } from './token-endpoints';

const fault = (path: string, message: string, remedy: string, details: FindingDetails = {}) =>
  finding('request-parameter', message, remedy, { path, source: rfc(7523, '2'), ...details });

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
  const add = name === 'client_assertion_type' ? `Send client_assertion_type=${ASSERTION_TYPE}.` : `Send ${name}.`;
  if (given.length > 1 && !isCode)
    return [fault(name, `${name} is sent ${given.length} times.`, 'Send it once.', { source: rfc(6749, '3.2') })];
  if (given.some(([, value]) => value !== undefined && /^(?:|undefined|null|None)$/.test(value)))
    return [fault(name, `${name} is empty, or the name of an unset variable.`, add)];
  if (given.length > 0 || !isWhole) return [];
  const near = parameters.find(([other]) => isNearMiss(other, name) || other.replace('url', 'uri') === name)?.[0];
  return [fault(name, `The request has ${near ? `${near} but ` : ''}no ${name}.`, add)];
}

function checkValue(name: string, sent: string | undefined, wanted: string, { quote }: Sent): Finding[] {
  if (sent === undefined || sent === wanted) return [];
  // Where an & is missing, the next parameter's value is in this one, and may be a secret.
  const given = sent.replace(/=.+/s, '=…');
  const hint = /%3A/i.test(given)
    ? ' It was percent-encoded twice.'
    : given.includes('=')
      ? ' Another parameter follows it with no & between them.'
      : given === JWT_GRANT
        ? ' That is the name of a grant.'
        : '';
  return [
    fault(name, `${name} is ${quote(given)}.${hint}`, `Send ${name}=${wanted}.`, {
      difference: { given, expected: wanted },
    }),
  ];
}

function checkGrant(grant: string | undefined, request: Request, endpoint: TokenEndpoint, sent: Sent): Finding[] {
  if (endpoint.parameter === 'assertion') return checkValue('grant_type', grant, JWT_GRANT, sent);
  const hasAssertion = request.parameters.some(([name]) => name === 'assertion');
  const isExtension = grant?.includes(':') && grant !== ASSERTION_TYPE && (grant !== JWT_GRANT || hasAssertion);
  if (grant === undefined || isExtension || GRANTS.includes(grant)) return [];
  const hasCode = request.parameters.some(([name]) => name === 'code');
  const meant = GRANTS.find((other) => isNearMiss(grant.replace('authoris', 'authoriz'), other));
  return checkValue('grant_type', grant, meant ?? (hasCode ? 'authorization_code' : 'client_credentials'), sent);
}

function checkEnvelope({ method, body, headers }: Request, { takesOnlyForms }: TokenEndpoint): Finding[] {
  const source = rfc(6749, '3.2');
  if (method && method !== 'POST')
    return [
      fault('method', `The request is a ${method}. The endpoint takes only POST.`, 'Send it as a POST.', {
        source,
      }),
    ];
  const declared = valueOf(headers, 'Content-Type');
  const isMislabelled = body === 'form' && declared !== undefined && !declared.includes('x-www-form-urlencoded');
  if (body !== 'JSON' && body !== 'multipart' && !isMislabelled) return [];
  return [
    fault(
      'Content-Type',
      isMislabelled
        ? 'The body is a form, but Content-Type says otherwise.'
        : `The body is ${body}. The endpoint takes a form.`,
      'Send the parameters form-encoded, with Content-Type: application/x-www-form-urlencoded.',
      { source, severity: isMislabelled || takesOnlyForms ? 'error' : 'warning' },
    ),
  ];
}

function checkOneMethod({ parameters, headers, isCode }: Request): Finding[] {
  const hasSecret = !isCode && parameters.some(([name, value]) => name === 'client_secret' && value !== '');
  const path = hasSecret
    ? 'client_secret'
    : /^basic /i.test(valueOf(headers, 'Authorization') ?? '') && 'Authorization';
  if (!path) return [];
  const message = `The request has a client assertion and ${hasSecret ? 'a client_secret' : 'a Basic Authorization header'}. A client may authenticate in only one way.`;
  return [fault(path, message, `Leave ${path} out.`, { source: rfc(6749, '2.3') })];
}

/** The paste may also hold the authorize URL that the code came from. */
function checkRedirect({ parameters }: Request, { text, quote }: Sent): Finding[] {
  const first = valueOf(readQuery(/https:\/\/\S+\/authorize\?[^\s"']+/.exec(text)?.[0]), 'redirect_uri');
  const given = valueOf(parameters, 'redirect_uri');
  if (!first || !given || first === given) return [];
  return [
    fault(
      'redirect_uri',
      `redirect_uri is ${quote(given)}, and the authorize URL had ${quote(first)}.`,
      'Send the same in both, letter for letter.',
      {
        source: rfc(6749, '4.1.3'),
        difference: { given, expected: first },
      },
    ),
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
    ? TOKEN_ENDPOINTS[sent.type.id]
    : undefined;
  const endpoint = own ?? (carrier && Object.hasOwn(BY_PARAMETER, carrier) ? BY_PARAMETER[carrier] : undefined);
  if (!endpoint) return [];
  const { parameter } = endpoint;
  if (carrier !== parameter && parameters.some(([name]) => name === parameter)) return [];

  const misplaced =
    carrier === parameter
      ? []
      : [
          fault(
            parameter,
            `The request has no ${parameter}${carrier ? `: the token is sent as ${carrier}` : ''}.`,
            `Send the token as ${parameter}.`,
          ),
        ];
  const isGrantless = parameter === 'client_assertion' && takesNoGrant(request);
  const absent = requiredBy(endpoint, grant)
    .filter((name) => name !== 'grant_type' || !isGrantless)
    .flatMap((name) => checkPresence(name, request));
  const isClientAssertion = parameter === 'client_assertion' && carrier === parameter;
  const wrong = [
    ...checkGrant(grant, request, endpoint, sent),
    ...(parameter === 'client_assertion'
      ? checkValue('client_assertion_type', valueOf(parameters, 'client_assertion_type'), ASSERTION_TYPE, sent)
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
  return found.some(({ path }) => path === 'redirect_uri') ? found : [...found, ...checkRedirectUri(request, sent)];
}
