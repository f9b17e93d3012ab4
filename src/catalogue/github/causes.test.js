import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

testCause(causes.githubInstallationTokenNeeded, {
  claims: { iss: 151204, aud: undefined, sub: undefined },
  status: 'likely',
  says: /needs an installation’s access token/,
  invalid: {
    'a repository’s issues': { paste: '401 Unauthorized\nGET https://api.github.com/repos/shop/till/issues' },
  },
  valid: {
    'a repository’s installation': {
      paste: '401 Unauthorized\nGET https://api.github.com/repos/shop/till/installation',
    },
  },
});

for (const cause of [causes.githubKeyOfAnotherApp, causes.githubKeyDeleted])
  testCause(cause, {
    status: 'open',
    invalid: {
      'the service rejects its token': {
        type: 'github-app',
        key: true,
        paste: 'A JSON web token could not be decoded',
      },
    },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });
