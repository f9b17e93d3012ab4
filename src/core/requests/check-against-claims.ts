import { asText, member, valueAsText } from '../basics/json';
import { valueOf, type Request } from '../evidence/requests/request';
import { generic } from '../token-types/generic';
import { audiences } from '../token-types/marks';
import type { TokenEndpoint } from '../token-types/token-type';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding } from '../vocabulary/finding';
import { quote } from '../vocabulary/phrase';
import type { Sent } from './sent';

const messages = defineMessages('request-claims', {
  clientId: {
    code: 'request-mismatch',
    message: '{{claim}} is {{signed}}, and the request’s client_id is {{sent}}.',
    remedy: 'Use one app’s client ID in both. Development and production credentials often get mixed.',
    source: rfc(7521, '4.2'),
  },
  endpoint: {
    code: 'request-mismatch',
    message: 'aud is {{signed}}, and the address that it is sent to is {{sent}}.',
    remedy: 'Sign for the endpoint that you call. Each environment and tenant has its own.',
    source: rfc(7523, '3'),
  },
  proofMethod: {
    code: 'request-mismatch',
    message: 'htm is {{signed}}, and the request’s method is {{sent}}.',
    remedy: 'Sign a new proof for each request.',
    source: rfc(9449, '4.3'),
  },
  proofAddress: {
    code: 'request-mismatch',
    message: 'htu is {{signed}}, and the request’s address is {{sent}}.',
    remedy: 'Sign a new proof for each request.',
    source: rfc(9449, '4.3'),
  },
});

/** The parameters and details of a finding about a claim that differs from a value in the request. */
export function disagreement(claim: string, sentValue: string, { token }: Sent) {
  const value = member(token.payload.object, claim) ?? null;
  return [
    { claim, signed: quote(value), sent: quote(sentValue) },
    { path: claim, difference: { given: valueAsText(value), expected: sentValue } },
  ] as const;
}

export function checkClient({ parameters }: Request, { clientClaim }: TokenEndpoint, sent: Sent): Finding[] {
  const clientId = valueOf(parameters, 'client_id');
  const { iss, sub, [clientClaim ?? '']: own } = sent.token.payload.object;
  // Where iss and sub differ, that is the fault. A federated assertion is another issuer's, and names no client at all.
  const isOtherFault = iss !== sub && (clientId === sub || sent.type === generic);
  if (!clientClaim || !clientId || own === undefined || own === clientId || isOtherFault) return [];
  return [messages.clientId(...disagreement(clientClaim, clientId, sent))];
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
  const [params, details] = disagreement('aud', target.origin + target.pathname, sent);
  return [messages.endpoint(params, { ...details, severity: onHost.length > 0 || isProxy ? 'warning' : 'error' })];
}

/** A DPoP proof is good for one method and address. */
export function checkProof({ method, url }: Request, sent: Sent): Finding[] {
  const [htm, htu] = ['htm', 'htu'].map((name) => asText(sent.token.payload.object[name]));
  const [address, signed] = [url, htu]
    .map((text) => toUrl(text ?? ''))
    .map((parsed) => parsed && parsed.host + parsed.pathname);

  return [
    ...(htm && method && htm !== method ? [messages.proofMethod(...disagreement('htm', method, sent))] : []),
    ...(signed && address && signed !== address
      ? [messages.proofAddress(...disagreement('htu', url?.split(/[?#]/)[0] ?? '', sent))]
      : []),
  ];
}
