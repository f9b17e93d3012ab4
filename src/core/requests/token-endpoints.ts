import type { TokenEndpoint } from '../token-types/token-type';

export const JWT_GRANT = 'urn:ietf:params:oauth:grant-type:jwt-bearer';
export const ASSERTION_TYPE = 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer';

/** For a token of no known type, by the parameter that carries it (RFC 7523 §2). */
export const BY_PARAMETER: Record<string, TokenEndpoint | undefined> = {
  client_assertion: { parameter: 'client_assertion', clientClaim: 'sub' },
  assertion: { parameter: 'assertion' },
};
