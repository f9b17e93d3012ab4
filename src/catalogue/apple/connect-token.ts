import type { JsonObject } from '@/core/basics/json';
import { APPLE, isAppleId } from './common';
import { asBearer, fromYourServerTo, guid, GUID } from '@/core/token-types/common';
import { isUnset, matches, PROBABLE, SURE, when } from '@/core/token-types/marks';
import { exp, iat, required, requiredId } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';

const AUDIENCE = 'appstoreconnect-v1';

const isScopedTo =
  (request: RegExp) =>
  ({ scope }: JsonObject) =>
    Array.isArray(scope) && scope.length > 0 && scope.every((item) => matches(item, request));

export const appleConnect: TokenType = {
  ...APPLE,
  id: 'apple-connect',
  name: 'App Store Connect API',
  keywords: ['ASC', 'TestFlight', 'iTunes Connect', 'p8'],
  summary: 'Authorises calls to the App Store Connect API.',
  source: {
    label: 'Apple: Generating tokens for API requests',
    url: 'https://developer.apple.com/documentation/appstoreconnectapi/generating-tokens-for-api-requests',
  },
  header: { ...APPLE.header, typ: 'JWT' },
  claims: [
    requiredId('iss', 'Issuer ID', 'A team key’s Issuer ID. An individual key has none, and sets sub.', {
      unless: ({ sub }) => sub === 'user',
      shape: guid('the Issuer ID'),
    }),
    {
      name: 'sub',
      label: 'Individual key',
      kind: 'id',
      help: 'Only for an individual key: user.',
      shape: { pattern: /^user$/, wanted: 'user, or no sub for a team key', severity: 'warning' },
    },
    required(iat),
    required(exp),
    requiredId('aud', 'Audience', `Exactly ${AUDIENCE}.`, {
      initial: AUDIENCE,
      choices: [{ value: AUDIENCE, label: '' }],
    }),
    { name: 'scope', label: 'Scope', kind: 'list', help: 'The requests that it allows, like ["GET /v1/apps"].' },
  ],
  exampleValues: { iss: '7d1e4c52-90ab-4f36-8c21-5b6a0e3f9d84', kid: 'TEST4M8X3B' },
  lifetime: {
    initial: 900,
    max: 1200,
    from: 'now',
    exceptions: [
      {
        says: 'With bid it is for the App Store Server API, which is said to allow an hour.',
        appliesTo: ({ bid }) => bid !== undefined,
        max: 3600,
        isUnconfirmed: true,
      },
      {
        says: 'A scope that only reads Xcode Cloud or metrics may last six months.',
        appliesTo: isScopedTo(/^GET \/v1\/(?:ci|scm|.*(?:perfPower|diagnostic))/),
        max: 15_777_000,
      },
      {
        says: 'A scope of GET requests may last longer, but only on resources that Apple lists.',
        appliesTo: isScopedTo(/^GET /),
        max: 1200,
        isUnconfirmed: true,
      },
    ],
  },
  subjectClaim: 'iss',
  marks: [
    when('its aud names App Store Connect', SURE + 4, ({ claims }) => matches(claims.aud, /appstoreconnect/i)),
    when(
      'it has Apple’s kind of kid, a GUID as iss and no usable aud',
      PROBABLE,
      ({ header, claims }) => isAppleId(header.kid) && matches(claims.iss, GUID) && isUnset(claims.aud),
    ),
  ],
  parties: fromYourServerTo('App Store Connect'),
  usage: asBearer,
};
