import type { Request } from '../evidence/requests/request';

/** The usual paths for pushed authorization (RFC 9126), introspection, revocation, a device code and CIBA. */
const PATH = /\bpar\b|pushed|introspect|revo[ck]|device|bc-?authorize|backchannel|\bciba\b/i;
const PARAMETER = /^(?:response_type|request|token|token_type_hint|login_hint|\w+_token_hint|login_hint_token)$/;

/** Other endpoints than the token endpoint take a client assertion too, with no grant_type. */
export function takesNoGrant({ url = '', parameters }: Request): boolean {
  const path = url.replace(/^\w+:\/\/[^/]*|[?#].*/g, '');
  if (/\/token(?:\.oauth2)?\/?$/i.test(path) || parameters.some(([name]) => name === 'grant_type')) return false;
  return PATH.test(path) || parameters.some(([name]) => PARAMETER.test(name));
}
