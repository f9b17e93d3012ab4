import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

const CODE = 'Error: InvalidAudience\nlet mut rules = Validation::new(RS256);\ndecode::<Claims>(token, &key, &rules)';

testCause(causes.rustAudienceNotSet, {
  says: /sets no audience/,
  errors: ['audience-mismatch@aud'],
  invalid: { 'the default rules': { paste: CODE } },
  valid: { 'an audience is set': { paste: `${CODE}\nrules.set_audience(&["api"]);` } },
});
