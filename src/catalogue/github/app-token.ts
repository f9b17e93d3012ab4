import { asBearer, fromYourServerTo, OPTIONAL } from '@/core/token-types/common';
import { hasOnly, matches, SURE, when } from '@/core/token-types/marks';
import { exp, iat, required, requiredId } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';

export const githubApp: TokenType = {
  id: 'github-app',
  name: 'GitHub App',
  vendor: 'GitHub',
  group: 'Other services',
  keywords: ['installation token', 'Octokit'],
  summary: 'Authenticates an app to GitHub’s API, mostly to get an installation token.',
  source: {
    label: 'GitHub: Generating a JWT',
    url: 'https://docs.github.com/apps/creating-github-apps/authenticating-with-a-github-app/generating-a-json-web-token-jwt-for-a-github-app',
  },
  algorithms: ['RS256'],
  header: { alg: '', typ: 'JWT' },
  headerRules: { typ: OPTIONAL },
  key: { help: 'The app’s RSA private key, from its settings page.' },
  claims: [
    required(iat),
    required(exp),
    requiredId('iss', 'Client ID or app ID', 'The app’s client ID, or its numeric app ID.', {
      kind: 'id-or-integer',
      isNumberIfDigits: true,
      shape: { pattern: /^(?:\d+|Iv[\w.]+)$/, wanted: 'a client ID like Iv23li…, or an app ID', severity: 'warning' },
    }),
  ],
  exampleValues: { iss: '100017' },
  lifetime: { initial: 540, max: 600, from: 'now', allowsNoSkew: true },
  subjectClaim: 'iss',
  marks: [
    when('its iss is shaped like a GitHub client ID', SURE, ({ claims }) =>
      matches(claims.iss, /^\s*Iv(?:1\.|2\d)\w{14,18}\s*$/),
    ),
    // Other services' ids are digits too, but in quotes and under a shared secret.
    when(
      'it has only times and a numeric iss',
      SURE - 1,
      ({ header, claims }) =>
        (typeof claims.iss === 'number' || (matches(claims.iss, /^\s*\d+\s*$/) && matches(header.alg, /^RS/))) &&
        hasOnly(claims, 'iss', 'iat', 'exp', 'nbf', 'alg'),
    ),
    when('it is RS256', 1, ({ header }) => header.alg === 'RS256'),
  ],
  parties: fromYourServerTo('GitHub’s API'),
  usage: asBearer,
};
