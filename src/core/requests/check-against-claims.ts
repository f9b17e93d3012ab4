import { asText, member, show, valueAsText } from '../basics/json';
import { generic } from '../token-types/generic';
import { audiences } from '../token-types/marks';
import { finding, rfc, type Finding, type FindingDetails } from '../vocabulary/finding';
import { valueOf, type Request } from '../evidence/requests/request';
import type { Sent } from './sent';
import type { TokenEndpoint } from './token-endpoints';

/** `what` names the request's side, as in "the request’s client_id". */
export function disagreement(
  claim: string,
  what: string,
  sentValue: string,
  sent: Sent,
  remedy: string,
  details: FindingDetails = {},
): Finding {
  const value = member(sent.token.payload.object, claim) ?? null;
  return finding('request-mismatch', `${claim} is ${show(value)}, and ${what} is ${sent.quote(sentValue)}.`, remedy, {
    path: claim,
    difference: { given: valueAsText(value), expected: sentValue },
    ...details,
  });
}

export function checkClient({ parameters }: Request, { clientClaim }: TokenEndpoint, sent: Sent): Finding[] {
  const clientId = valueOf(parameters, 'client_id');
  const { iss, sub, [clientClaim ?? '']: own } = sent.token.payload.object;
  // Where iss and sub differ, that is the fault. A federated assertion is another issuer's, and names no client at all.
  const isOtherFault = iss !== sub && (clientId === sub || sent.type === generic);
  if (!clientClaim || !clientId || own === undefined || own === clientId || isOtherFault) return [];
  const remedy = 'Use one app’s client ID in both. Development and production credentials often get mixed.';
  return [disagreement(clientClaim, 'the request’s client_id', clientId, sent, remedy, { source: rfc(7521, '4.2') })];
}

const toUrl = (text: string) =>
  [text, `https://${text}`]
    .filter((form) => /^https?:\/\/[\w.-]+\.\w|^https?:\/\/localhost/.test(form) && URL.canParse(form))
    .map((form) => new URL(form))[0];
const pathOf = ({ pathname }: URL) => pathname.replace(/\/+$/, '');

/** An assertion's aud names the token endpoint, or the issuer that it belongs to. A server's other endpoints take both. */
export function checkEndpoint(
  { url }: Request,
  { sameHosts, onlyHosts }: TokenEndpoint,
  sent: Sent,
  isOtherEndpoint: boolean,
): Finding[] {
  const target = toUrl(url ?? '');
  const named = audiences(sent.token.payload.object).flatMap((audience) => toUrl(audience) ?? []);
  if (!target || named.length === 0 || onlyHosts?.test(target.host) === false) return [];
  const isAlias = ({ host }: URL) => Boolean(sameHosts?.test(host) && sameHosts.test(target.host));
  const onHost = named.filter((audience) => audience.host === target.host || isAlias(audience));
  if (isOtherEndpoint && onHost.some((audience) => /\btoken\b/.test(audience.pathname))) return [];
  const issuerPath = (audience: URL) => pathOf(audience).replace(/\/v2(?:\.0)?$/, '');
  if (
    onHost.some(
      (audience) => audience.host !== target.host || `${pathOf(target)}/`.startsWith(`${issuerPath(audience)}/`),
    )
  )
    return [];
  const isProxy = /^(?:localhost|127\.)/.test(target.host);
  return [
    disagreement(
      'aud',
      'the address that it is sent to',
      target.origin + target.pathname,
      sent,
      'Sign for the endpoint that you call. Each environment and tenant has its own.',
      {
        severity: onHost.length > 0 || isProxy ? 'warning' : 'error',
        source: rfc(7523, '3'),
      },
    ),
  ];
}

/** A DPoP proof is good for one method and address. */
export function checkProof({ method, url }: Request, sent: Sent): Finding[] {
  const [htm, htu] = ['htm', 'htu'].map((name) => asText(sent.token.payload.object[name]));
  const [address, signed] = [url, htu]
    .map((text) => toUrl(text ?? ''))
    .map((parsed) => parsed && parsed.host + parsed.pathname);
  const differs = (claim: string, what: string, value: string) =>
    disagreement(claim, what, value, sent, 'Sign a new proof for each request.', { source: rfc(9449, '4.3') });
  return [
    ...(htm && method && htm !== method ? [differs('htm', 'the request’s method', method)] : []),
    ...(signed && address && signed !== address
      ? [differs('htu', 'the request’s address', url?.split(/[?#]/)[0] ?? '')]
      : []),
  ];
}
