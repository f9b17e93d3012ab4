import { loadOnce } from '@/core/basics/load-once';
import type { Catalogue } from '@/core/catalogue/catalogue';
import { CAUSES } from './all-causes';
import { VENDOR_FILES } from './all-key-files';
import { NOT_JWTS } from './all-not-jwts';
import { QUESTIONS } from './all-questions';
import { SDK_CALLS } from './all-sdk-calls';
import { TOKEN_TYPES } from './all-types';
import { VERIFIERS } from './all-verifiers';
import { OTHER_SERVICES } from './any-verifier/other-services';

export const CATALOGUE: Catalogue = {
  types: TOKEN_TYPES,
  verifiers: VERIFIERS,
  sdkCalls: SDK_CALLS,
  otherServices: OTHER_SERVICES,
  causes: CAUSES,
  loadSigningMistakes: loadOnce(async () => (await import('./all-signing-mistakes')).SIGNING_MISTAKES),
  vendorFiles: VENDOR_FILES,
  notJwts: NOT_JWTS,
  questions: QUESTIONS,
};
