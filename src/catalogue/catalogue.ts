import type { Catalogue } from '@/core/catalogue/catalogue';
import { CAUSES } from './all-causes';
import { TOKEN_TYPES } from './all-types';
import { VERIFIERS } from './all-verifiers';
import { SDK_CALLS } from './sdk-calls';

export const CATALOGUE: Catalogue = { types: TOKEN_TYPES, verifiers: VERIFIERS, sdkCalls: SDK_CALLS, causes: CAUSES };
