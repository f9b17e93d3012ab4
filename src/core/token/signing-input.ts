import { toBase64url, utf8 } from '../bytes';
import { stringify, type JsonObject } from '../json';

/** A token's first two parts, which its signature covers. */
export const signingInput = (header: JsonObject, payload: string): string =>
  `${toBase64url(utf8(stringify(header)))}.${toBase64url(utf8(payload))}`;
