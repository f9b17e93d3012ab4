import { mint, newSecret } from '../../testing/mint.js';
import { CLAIMS } from '../../testing/rejected.js';
import { testCause } from '../../testing/test-cause.js';
import * as causes from './settings-causes';

const secret = newSecret();
const token = mint(CLAIMS, secret);
const paste = '401 Unauthorized';

testCause(causes.algorithmNotInSettings, {
  token,
  paste,
  invalid: {
    'HS512 in the .env': { key: `JWT_SECRET=${secret}\nJWT_ALGORITHM=HS512\n`, says: /JWT_ALGORITHM.*HS512/ },
  },
  valid: {
    'one of a list': { key: `jwt:\n  secret: ${secret}\n  algorithms:\n    - HS512\n    - HS256\n` },
    'a password’s hash': { key: `JWT_SECRET=${secret}\nPASSWORD_ALGORITHM=HS512\nHASH_ALGORITHM=bcrypt\n` },
  },
});

testCause(causes.secretOfOtherProduct, {
  token,
  paste,
  invalid: {
    'the refresh secret': {
      key: `JWT_SECRET=${newSecret()}\nREFRESH_TOKEN_SECRET=${secret}\n`,
      says: /REFRESH_TOKEN_SECRET/,
    },
  },
  valid: {
    'the access secret': { key: `JWT_SECRET=${secret}\nREFRESH_TOKEN_SECRET=${newSecret()}\n` },
    'a refresh token': {
      token: mint({ ...CLAIMS, kind: 'refresh' }, secret),
      key: `PORT=1\nREFRESH_TOKEN_SECRET=${secret}\n`,
    },
  },
});
