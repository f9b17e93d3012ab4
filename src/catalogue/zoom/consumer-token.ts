import { show } from '@/core/basics/json';
import { hasOnly, matches, when } from '@/core/token-types/marks';
import { exp, required } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';

export const zoomConsumer: TokenType = {
  id: 'zoom-consumer',
  name: 'Zoom consumer authentication',
  vendor: 'Zoom',
  group: 'Zoom',
  keywords: ['contact center', 'contact centre', 'ZCC', 'ZCX', 'virtual agent', 'ZVA', 'web chat', 'visitor'],
  summary: 'Tells Zoom Contact Center or Virtual Agent who the signed-in visitor is.',
  source: {
    label: 'Zoom: Consumer authentication',
    url: 'https://developers.zoom.us/docs/zcx/consumer-authentication/',
  },
  algorithms: ['ES256'],
  doubtfulAlgorithms: { pattern: /^RS256$/, reason: 'Some versions of its article also allow RS256.' },
  header: { cty: 'text/plain', alg: '' },
  key: {
    help: 'The P-256 private key, as openssl ecparam -name prime256v1 -genkey -noout makes it.',
    portal: { form: 'spki', where: 'Paste the public key into Zoom’s admin page for consumer authentication.' },
  },
  claims: [
    required(exp),
    {
      name: 'email',
      label: 'Visitor’s email',
      kind: 'id',
      help: 'Becomes the global variable global_system.Consumer.email.',
      mistakenNames: ['mail', 'email_address'],
    },
  ],
  hasOpenClaims: true,
  exampleValues: { email: 'visitor@shop.test' },
  lifetime: { initial: 3600 },
  subjectClaim: 'email',
  marks: [
    when(
      'its header has cty "text/plain"',
      7,
      ({ header, claims }) => header.cty === 'text/plain' && (Object.keys(claims).length > 0 || header.alg === 'ES256'),
    ),
    when(
      'it has a shared secret and no email',
      -1,
      ({ header, claims }) => matches(header.alg, /^HS/) && !('email' in claims),
    ),
    when('it is ES256', 1, ({ header }) => header.alg === 'ES256'),
    when(
      'it has an email and no other claim but times',
      2,
      ({ claims }) => 'email' in claims && hasOnly(claims, 'email', 'exp', 'iat'),
    ),
    when('it has no iat', 2, ({ claims }) => 'email' in claims && hasOnly(claims, 'email', 'exp')),
    when('it names an issuer and an audience', -3, ({ claims }) => 'iss' in claims && 'aud' in claims),
  ],
  serverCode: {
    perUser: { email: 'email' },
    areOtherClaimsPerUser: true,
    route: {
      path: '/zoom-consumer/token',
      replyMembers: ['loginUserIdJwt', 'token'],
      note: 'The path is your choice. Zoom’s web SDK reads loginUserIdJwt if you set the address in the admin portal, and token if you set it with data-auth-endpoint, so the reply has both.',
    },
  },
  parties: {
    signer: 'Your site’s endpoint, with its private key',
    carrier: 'Zoom’s web SDK in the visitor’s browser',
    verifier: 'Zoom, with the public key',
  },
  usage: (token, claims) => [
    { title: 'Your endpoint’s reply, if it is set in the admin portal', text: `{"loginUserIdJwt": "${token}"}` },
    { title: 'Your endpoint’s reply, if it is set with data-auth-endpoint', text: `{"token": "${token}"}` },
    {
      title: 'Global variables that result. A flow should test the first before it trusts the others.',
      text: [
        'global_system.Engagement.authenticationStatus = true',
        ...Object.entries(claims)
          .filter(([name]) => name !== 'exp')
          .map(
            ([name, value]) =>
              `${name === 'email' ? 'global_system.Consumer.email' : `(the variable that an admin maps to ${name})`} = ${show(value)}`,
          ),
      ].join('\n'),
    },
  ],
};
