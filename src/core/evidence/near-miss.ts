import { isPlaceholder } from '../vocabulary/placeholders';
import { sequence } from './patterns';

interface NearMiss {
  applies: (given: string, expected: string) => boolean;
  says: string;
}

const sameAfter = (change: (value: string) => string) => (given: string, expected: string) =>
  change(given) === change(expected);
const hostOf = (value: string) => (URL.canParse(value) ? new URL(value).host : '');
const GUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;
const ENVIRONMENT_NAME = /dev|develop(?:ment)?|test|qa|uat|stag(?:e|ing)|sandbox|demo|preprod|prod(?:uction)?|live/;
const ENVIRONMENT = sequence([/(?<![a-z])/, ENVIRONMENT_NAME, /(?![a-z])/], 'gi');
const LOCAL = /^(?:localhost|127\.0\.0\.1|host\.docker\.internal|[\w-]+)(?::\d+)?$/;
/** Ordered from the smallest difference to the largest. */
const NEAR_MISSES: NearMiss[] = [
  {
    applies: sameAfter((value) => value.replace(/[\s\p{Cf}"']/gu, '')),
    says: 'They differ only by white space or quotes. Trim the value where it is loaded.',
  },
  {
    applies: sameAfter((value) => value.replace(/\/+$/, '')),
    says: 'They differ only by a trailing slash, and are compared exactly. Give the verifier the value as the issuer writes it.',
  },
  {
    applies: sameAfter((value) => value.toLowerCase()),
    says: 'They differ only in letter case, and are compared exactly.',
  },
  {
    applies: (_, expected) => isPlaceholder(expected) || /[/:](?:undefined|null|None)(?:[/.]|$)/.test(expected),
    says: 'The value that the verifier expects contains an unset variable or a placeholder. Check that its settings are loaded.',
  },
  {
    applies: sameAfter((value) => value.replace(/^https?:|\/+$|:(?:80|443)\b/g, '')),
    says: 'They differ in http and https, or in the default port. An issuer behind a proxy that ends TLS sees plain http: set its public address, or pass X-Forwarded-Proto on.',
  },
  {
    applies: sameAfter((value) => value.replace(/^\w+:\/\/|\/+$/g, '')),
    says: 'One has a scheme, such as https:// or api://, that the other lacks. Use the same form on both sides.',
  },

  {
    applies: (given, expected) =>
      /\D/.test(given.replace(GUID, '')) && sameAfter((value) => value.replace(GUID, ''))(given, expected),
    says: 'They name different tenants or apps. Get the token from the one that the verifier is set up for.',
  },
  {
    applies: sameAfter((value) => value.replace(ENVIRONMENT, '').replace(/[\W_]/g, '')),
    says: 'They name different environments. Get the token from the one that the verifier belongs to.',
  },
  {
    applies: (given, expected) =>
      [given, expected].every(hostOf) &&
      [given, expected].some((value) => LOCAL.test(hostOf(value))) &&
      sameAfter((value) => new URL(value).pathname)(given, expected),
    says: 'The same server is reached under two names, as from inside and outside a container or proxy. Give the issuer one fixed public address.',
  },
  {
    applies: (given, expected) => given.startsWith(expected) || expected.startsWith(given),
    says: 'One is the start of the other. The whole values must match. If both are your own, use the same one on both sides.',
  },
];

/** How two values that should be equal differ, if it is in one of the usual ways, and what to do about it. */
export function nearMissBetween(given: string, expected: string): string | undefined {
  return given === '' ? undefined : NEAR_MISSES.find(({ applies }) => applies(given, expected))?.says;
}
