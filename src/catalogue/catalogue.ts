import type { Catalogue } from '@/core/catalogue/catalogue';
import { CAUSES } from './all-causes';
import { OTHER_SERVICES } from './any-verifier/other-services';
import { SDK_CALLS } from './all-sdk-calls';
import { TOKEN_TYPES } from './all-types';
import { VERIFIERS } from './all-verifiers';

export const CATALOGUE: Catalogue = {
  types: TOKEN_TYPES,
  verifiers: VERIFIERS,
  sdkCalls: SDK_CALLS,
  otherServices: OTHER_SERVICES,
  causes: CAUSES,
};
