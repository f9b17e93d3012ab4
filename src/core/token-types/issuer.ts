import type { JsonObject } from '../basics/json';

/** A sign-in service, and what its claims mean. */
export interface Issuer {
  /** Many issue under their customer's own domain, so their claims tell them too. */
  issued: (claims: JsonObject) => boolean;
  claims: Record<string, string>;
}
