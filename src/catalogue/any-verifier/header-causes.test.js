import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './header-causes';

const SENT = 'Authorization: Bearer TOKEN';
const NOT_PROVIDED = '{"detail":"Authentication credentials were not provided."}';
const MALFORMED = 'JsonWebTokenError: invalid token';

testCause(causes.settingsReadAnotherScheme, {
  ...WITH_SECRET,
  status: 'likely',
  says: /pasted settings look for/,
  invalid: {
    'Passport reads jwt': { paste: `${SENT}\n401 Unauthorized\nExtractJwt.fromAuthHeaderWithScheme('jwt')` },
    'Django reads JWT': { paste: `${SENT}\n${NOT_PROVIDED}\n'AUTH_HEADER_TYPES': ('JWT',),` },
  },
  valid: {
    'Passport reads bearer': { paste: `${SENT}\n401 Unauthorized\nExtractJwt.fromAuthHeaderWithScheme('bearer')` },
    'Django reads both': { paste: `${SENT}\n${NOT_PROVIDED}\n'AUTH_HEADER_TYPES': ('JWT', 'Bearer'),` },
    'Passport reads both': {
      paste: `${SENT}\n401 Unauthorized\n[fromAuthHeaderAsBearerToken(), fromAuthHeaderWithScheme('jwt')]`,
    },
  },
});

testCause(causes.wholeHeaderVerified, {
  ...WITH_SECRET,
  status: 'likely',
  says: /the whole Authorization header/,
  invalid: {
    'by way of a variable': {
      paste: `${MALFORMED}\nconst token = req.headers.authorization;\njwt.verify(token, key);`,
    },
    directly: { paste: `${MALFORMED}\njwt.verify(req.headers.authorization, key);` },
  },
  valid: {
    'split first': {
      paste: `${MALFORMED}\nconst token = req.headers.authorization;\njwt.verify(token.split(' ')[1], key);`,
    },
  },
});

testCause(causes.spaceLeftOnToken, {
  ...WITH_SECRET,
  status: 'likely',
  says: /leaves the space/,
  invalid: {
    'the word replaced': { paste: `${MALFORMED}\nheader.replace('Bearer', '')` },
    'six characters cut': { paste: `${MALFORMED}\njwt = authHeader.substring(6);` },
  },
  valid: {
    'trimmed afterwards': { paste: `${MALFORMED}\nheader.replace('Bearer', '').trim()` },
    'seven characters cut': { paste: `${MALFORMED}\njwt = authHeader.substring(7);` },
    'an error that a space does not give': { paste: "jwt malformed\nheader.replace('Bearer', '')" },
  },
});
