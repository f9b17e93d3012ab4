import type { Cause } from '../diagnosis/cause';
import type { Verifier } from '../evidence/errors/verifier';
import type { SdkCall } from '../evidence/requests/sdk-call';
import type { VendorFiles } from '../keys/read/vendor-files';
import type { NotJwt } from '../paste/not-jwts';
import type { LoadMistakes } from '../signature/signing-mistake';
import type { TokenType } from '../token-types/token-type';

/** All that is known of vendors, libraries and their mistakes. The engine is handed one, and knows none by itself. */
export interface Catalogue {
  /** Of two types that fit a token equally well, the earlier wins. */
  types: readonly TokenType[];
  verifiers: readonly Verifier[];
  sdkCalls: readonly SdkCall[];
  /** Names of software whose errors in a log are not about a JWT, such as databases. */
  otherServices: readonly RegExp[];
  causes: readonly Cause[];
  /** On demand, since only a signature that does not match needs them. */
  loadSigningMistakes: LoadMistakes;
  vendorFiles: VendorFiles;
  notJwts: readonly NotJwt[];
}
