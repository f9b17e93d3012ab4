import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './sending-causes';

testCause(causes.bearerWithoutSpace, {
  ...WITH_SECRET,
  status: 'likely',
  says: /no space between them/,
  invalid: {
    'Bearer joined to the token': { paste: "401 Unauthorized\nAuthorization: 'Bearer' + token" },
    'it leads over a numeric sub': {
      paste: "401 Unauthorized\nAuthorization: 'Bearer' + token",
      claims: { sub: 17 },
      leads: { code: 'request-scheme' },
    },
  },
  valid: {
    'a space joined in between': { paste: "401 Unauthorized\nAuthorization: 'Bearer' + ' ' + token" },
    'Bearer twice, which also leads over a numeric sub': {
      paste: 'Authorization: Bearer Bearer TOKEN',
      claims: { sub: 17 },
      hasError: false,
      errors: ['request-scheme', 'claim-type@sub'],
    },
  },
});

testCause(causes.templateInPlainQuotes, {
  ...WITH_SECRET,
  status: 'likely',
  says: /inside plain quotes/,
  invalid: {
    'single quotes': { paste: "401 Unauthorized\nfetch(url, { headers: { Authorization: 'Bearer ${token}' } })" },
  },
  valid: { backticks: { paste: '401 Unauthorized\nfetch(url, { headers: { Authorization: `Bearer ${token}` } })' } },
});

testCause(causes.axiosHeadersInBody, {
  ...WITH_SECRET,
  status: 'likely',
  says: /which is the body/,
  invalid: { 'headers second': { paste: '401 Unauthorized\naxios.post(url, { headers: auth })' } },
  valid: { 'headers third': { paste: '401 Unauthorized\naxios.post(url, {}, { headers: auth })' } },
});

testCause(causes.replyNotParsed, {
  ...WITH_SECRET,
  status: 'likely',
  says: /has not been parsed/,
  invalid: { 'a reply inside a string': { paste: '401 Unauthorized\n"{\\"token\\":\\"TOKEN\\"}"' } },
  valid: { 'a reply that is merely shown': { paste: '401 Unauthorized\n{"token":"TOKEN"}' } },
});

const CURL = 'curl -L http://shop.test/orders -H "Authorization: Bearer TOKEN"';
const redirected = (to) => `HTTP/1.1 301 Moved Permanently\nLocation: ${to}\n\nHTTP/1.1 401 Unauthorized`;

testCause(causes.redirectDropsHeader, {
  ...WITH_SECRET,
  status: 'likely',
  says: /was redirected/,
  invalid: { 'from http to https': { paste: `${CURL}\n${redirected('https://shop.test/orders')}` } },
  valid: {
    'within one origin': { paste: `${CURL}\n${redirected('http://shop.test/orders/')}` },
    'to a sign-in page': { paste: `curl -L https://shop.test/orders\n${redirected('https://sso.test/login')}` },
  },
});
