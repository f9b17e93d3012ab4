import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { type Facts } from '@/core/diagnosis/facts';

// Mistakes in the sender's pasted code that spoil the token, or lose it on the way.

export const bearerWithoutSpace: Cause = {
  id: 'bearer-without-space',
  code: 'request-scheme',
  frequency: 'common',
  summary: 'The pasted code joins “Bearer” and the token with no space between them.',
  remedy: 'Put a space after Bearer, inside the quotes.',
  explains: ['any', 'no-token', 'shape'],
  test: ({ code }) => likelyIf(/authorization["'\]]{0,2} ?[:=,] ?["']Bearer["'] ?\+ ?[\w$]/i.test(code)),
};

export const templateInPlainQuotes: Cause = {
  id: 'template-in-plain-quotes',
  code: 'request-scheme',
  frequency: 'common',
  summary: 'The pasted code has ${…} inside plain quotes, so that text is sent literally in place of the token.',
  remedy: 'Write that value between backticks.',
  explains: ['any', 'shape'],
  // A shell, Dart and Kotlin fill these in. JavaScript does not.
  test: ({ code }) =>
    likelyIf(
      /headers ?: ?\{[^{}]{0,200}authorization["']? ?: ?["']Bearer \$\{/i.test(code) &&
        /\baxios[.(]|\bfetch\(|\bjwt malformed/.test(code),
    ),
};

export const axiosHeadersInBody: Cause = {
  id: 'axios-headers-in-body',
  code: 'request-no-token',
  frequency: 'common',
  summary: 'The pasted axios call has its headers in the second argument, which is the body.',
  remedy: 'Pass them third: axios.post(url, data, { headers }).',
  explains: ['any', 'no-token'],
  test: ({ code }) =>
    likelyIf(/\baxios\s{0,40}\.(?:post|put|patch)\(\s{0,40}[^,(){}]{1,200},\s{0,40}\{\s{0,40}headers ?:/.test(code)),
};

export const replyNotParsed: Cause = {
  id: 'reply-not-parsed',
  code: 'request-scheme',
  frequency: 'occasional',
  summary: 'The token is inside a JSON reply that has not been parsed, so the app may be sending the whole reply.',
  remedy: 'Parse the reply, and pass on just its token member.',
  explains: ['any', 'shape'],
  // A reply that is merely shown has no quotes around it.
  test: ({ before }) => likelyIf(/(?:^|\n)\s{0,9}"\{ ?"\w{0,12}token": ?"$/i.test(before)),
};

function isRedirectedAway({ paste }: Facts): boolean {
  const from = /\b(?:curl|GET|POST|PUT|PATCH|DELETE) [^\n]{0,200}?\b(https?:\/\/[\w.:-]+)/.exec(paste)?.[1];
  const redirect = /HTTP\/[\d.]+ 30[12378]\b[^]{0,1000}?\blocation: (https?:\/\/[\w.:-]+)/i.exec(paste);
  if (!from || !redirect || from === redirect[1] || paste.includes('--location-trusted')) return false;
  // A redirect to a sign-in page is the rejection itself.
  if (/\blocation: \S{0,200}(?:log-?in|sign-?in|authorize)/i.test(paste)) return false;
  return /HTTP\/[\d.]+ 40[13]\b/.test(paste.slice(redirect.index));
}

export const redirectDropsHeader: Cause = {
  id: 'redirect-drops-header',
  code: 'request-no-token',
  frequency: 'common',
  summary:
    'The request was redirected to another host, port or protocol, and most clients then drop the Authorization header.',
  remedy: 'Send it straight to the address in Location.',
  explains: ['any', 'no-token'],
  test: (facts) => likelyIf(isRedirectedAway(facts)),
};
