import type { TokenType } from './token-type';

export const generic: TokenType = {
  id: 'generic',
  name: 'Generic JWT',
  vendor: 'The verifier',
  group: 'Standards',
  isStandard: true,
  keywords: ['custom', 'any', 'other', 'plain', 'HS256', 'RS256', 'ES256'],
  summary: 'Any JSON Web Token, checked against RFC 7519 alone.',
  source: { label: 'RFC 7519 §4.1', url: 'https://www.rfc-editor.org/rfc/rfc7519#section-4.1' },
  algorithms: [],
  header: {},
  key: {
    name: 'Secret or key',
    help: 'A secret for HS256, HS384 and HS512, or a private key for the other algorithms.',
  },
  claims: [],
  hasOpenClaims: true,
  lifetime: { initial: 3600 },
  marks: [],
  serverCode: { perUser: { sub: 'subject', name: 'name', email: 'email', role: 'role' } },
  parties: { signer: 'The issuer', carrier: 'The client', verifier: 'The service' },
  usage: (token) => [{ title: 'As an HTTP header', text: `Authorization: Bearer ${token}` }],
};

export const hasForm = ({ hasNoForm, key }: TokenType): boolean => !hasNoForm && !key.isIssuerOnly;

/** The type in whose form a token of this type is edited and signed again. */
export const formTypeOf = (type: TokenType): TokenType => (hasForm(type) ? type : generic);
