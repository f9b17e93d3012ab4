import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { schemeSent, type Facts } from '@/core/diagnosis/facts';

// Mistakes in how the pasted code takes the token out of the Authorization header.

const SCHEME_ARGUMENT = String.raw`fromAuthHeaderWithScheme\(|AuthorizationHeaderTokenExtractor\(`;
const SCHEME_OPTION = String.raw`(?:AUTH_HEADER_TYPES|JWT_AUTH_HEADER_PREFIX|JWT_HEADER_TYPE)["']?\]? ?[:=] ?`;
const SCHEME_LIST = String.raw`[[(]?(?: ?["']\w{1,20}["'],?){1,5}`;
const SCHEME_SETTING = new RegExp(
  `(?:${SCHEME_ARGUMENT}|${SCHEME_OPTION})(${SCHEME_LIST})|fromAuthHeaderAs(Bearer)Token`,
  'g',
);

function readsAnotherScheme(facts: Facts): boolean {
  const sent = schemeSent(facts)?.toLowerCase();
  const read = [...facts.code.matchAll(SCHEME_SETTING)].flatMap(
    ([, listed, bearer = '']) => (listed ?? bearer).toLowerCase().match(/\w+/g) ?? [],
  );
  return sent !== undefined && read.length > 0 && !read.includes(sent);
}

export const settingsReadAnotherScheme: Cause = {
  id: 'settings-read-another-scheme',
  code: 'request-scheme',
  frequency: 'common',
  summary: 'The word before the token in the Authorization header is not the one that the pasted settings look for.',
  remedy: 'Use the same scheme on both sides, preferably Bearer.',
  explains: ['any', 'no-token'],
  test: (facts) => likelyIf(readsAnotherScheme(facts)),
};

const READS_THE_HEADER = String.raw`\w{1,20}\.(?:headers?(?:\.authorization|(?:\.get)?[[(]["']authorization["'][\])]))`;
const VERIFIES = String.raw`\b(?:verify|decode)\(`;
const KEEPS_THE_HEADER = String.raw`\b(\w{1,30}) = ${READS_THE_HEADER};?[ \r]*\n`;
/** The header goes into the call as it is, or by way of a variable that is set only once. */
const VERIFIES_THE_HEADER = new RegExp(
  String.raw`${VERIFIES}${READS_THE_HEADER} ?,|${KEEPS_THE_HEADER}[^]{0,600}?${VERIFIES}\1 ?[,)]`,
  'i',
);
const CUTS_THE_HEADER = /\b(?:split|slice|substr(?:ing)?|replace|removeprefix|match|strip)\(|\[\d:\]/;

export const wholeHeaderVerified: Cause = {
  id: 'whole-header-verified',
  code: 'verifier-setup',
  frequency: 'common',
  summary: 'The pasted code gives the library the whole Authorization header, with “Bearer ” still on it.',
  remedy: 'Remove that first, for example with header.split(" ")[1].',
  explains: ['shape'],
  test: ({ code, rejection: { message } }) =>
    likelyIf(Boolean(message.mayBePrefix) && VERIFIES_THE_HEADER.test(code) && !CUTS_THE_HEADER.test(code)),
};

export const spaceLeftOnToken: Cause = {
  id: 'space-left-on-token',
  code: 'verifier-setup',
  frequency: 'occasional',
  summary: 'The pasted code removes “Bearer” from the header, but leaves the space after it on the token.',
  remedy: 'Remove all seven characters of “Bearer ”, or trim what is left.',
  explains: ['shape'],
  test: ({ code, rejection: { message, words } }) =>
    likelyIf(
      (Boolean(message.mayBePrefix) || /space|base64/i.test(words)) &&
        /\.replace\(["']Bearer["'], ?["']{2}\)|(?:header|bearer|auth)\w{0,20}\.(?:substring|slice)\(6\)/i.test(code) &&
        !/\b(?:trim|strip)\w{0,5}\(|["'](?:Token|Basic) ["']/i.test(code),
    ),
};
