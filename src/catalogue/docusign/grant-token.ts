import { asGrant, fromYourServerTo, guid, GUID, OPTIONAL } from '@/core/token-types/common';
import { isUrl, matches, PROBABLE, SURE, when } from '@/core/token-types/marks';
import { exp, iat, required, requiredId } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';
import { defineMessages } from '@/core/vocabulary/define-messages';

const DEMO = 'account-d.docusign.com';
const SCOPES = /^(?=.*\bsignature\b)(?=.*\bimpersonation\b)/;

const messages = defineMessages('docusign', {
  noSubject: {
    code: 'claim-missing',
    message: 'The token has no sub, so it asks for an application token, which acts as no user.',
    remedy: 'To act as a user, put their user ID in sub.',
    path: 'sub',
    severity: 'info',
  },
});

export const docusign: TokenType = {
  id: 'docusign',
  name: 'DocuSign JWT grant',
  vendor: 'DocuSign',
  group: 'Other services',
  keywords: ['eSignature', 'impersonation', 'jwt-bearer'],
  summary: 'Is exchanged for the access token of a user who has given consent.',
  source: { label: 'DocuSign: JWT grant', url: 'https://developers.docusign.com/platform/auth/jwt/' },
  algorithms: ['RS256'],
  header: { alg: '', typ: 'JWT' },
  headerRules: { typ: OPTIONAL },
  key: { help: 'The integration key’s RSA private key. Demo and production each have their own.' },
  claims: [
    requiredId('iss', 'Integration key', 'The app’s integration key.', { shape: guid('the integration key') }),
    requiredId('sub', 'User ID', 'The ID of the user to act as, not their email.', {
      shape: guid('the user ID'),
      // The SDKs' application token acts as no user.
      unless: (claims) => !('sub' in claims),
    }),
    requiredId('aud', 'Environment', 'The account server’s host.', {
      initial: DEMO,
      choices: [
        { value: DEMO, label: 'demo' },
        { value: 'account.docusign.com', label: 'production' },
      ],
      shape: {
        pattern: /^[^/]*$/,
        wanted: 'the bare host, with no https:// and no slash',
        correct: (aud) => /account(?:-d)?\.docusign\.com/.exec(aud)?.[0],
      },
    }),
    iat,
    required(exp),
    requiredId('scope', 'Scopes', 'The scopes, separated by spaces.', {
      kind: 'text',
      isImpersonal: true,
      initial: 'signature impersonation',
      shape: { pattern: /^[^,]*$/, wanted: 'scopes separated by spaces, not commas' },
    }),
  ],
  exampleValues: { iss: '7d1e4c52-90ab-4f36-8c21-5b6a0e3f9d84', sub: '2f8b6a10-3c47-4e95-b1d2-9a7c5e04f683' },
  lifetime: { initial: 3600, implied: 3600 },
  marks: [
    when(
      'its aud is at DocuSign',
      SURE + 4,
      ({ claims }) => matches(claims.aud, /docusign\.(?:com|net)/i) && !isUrl(claims.iss),
    ),
    when(
      'a GUID asks for the scopes signature and impersonation',
      PROBABLE,
      ({ claims }) => matches(claims.iss, GUID) && matches(claims.scope, SCOPES),
    ),
  ],
  check: (_, isAbsent) => (isAbsent('sub') ? [messages.noSubject()] : []),
  serverCode: { perUser: { sub: 'user_id' } },
  parties: fromYourServerTo('DocuSign’s account server'),
  usage: asGrant,
  tokenEndpoint: { parameter: 'assertion' },
};
