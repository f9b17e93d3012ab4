import type { Verifier } from './errors/verifier';
import type { SdkCall } from './requests/sdk-call';

/** The part of the catalogue that the readers need. */
export interface EvidenceCatalogue {
  verifiers: readonly Verifier[];
  sdkCalls: readonly SdkCall[];
  /** Names of software whose errors in a log are not about a JWT, such as databases. */
  otherServices: readonly RegExp[];
}
