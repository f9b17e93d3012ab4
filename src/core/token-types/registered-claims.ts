import type { ClaimRule } from './token-type';

export const iat: ClaimRule = {
  name: 'iat',
  label: 'Issued at',
  kind: 'time',
  help: 'When it was issued.',
  mistakenNames: ['issued_at'],
};
export const exp: ClaimRule = {
  name: 'exp',
  label: 'Expires at',
  kind: 'time',
  help: 'When it expires.',
  mistakenNames: [
    'expires',
    'expires_at',
    'expires_in',
    'expiry',
    'expiration',
    'expiration_time',
    'expire',
    'expire_at',
  ],
};

export const required = (rule: ClaimRule): ClaimRule => ({ ...rule, required: true });

/** A required id, as a vendor's `iss`, `sub` and `aud` mostly are. */
export const requiredId = (name: string, label: string, help: string, more?: Partial<ClaimRule>): ClaimRule => ({
  name,
  label,
  kind: 'id',
  required: true,
  help,
  mistakenNames: REGISTERED_CLAIMS.find((rule) => rule.name === name)?.mistakenNames,
  isImpersonal: name === 'aud' || name === 'jti' || undefined,
  ...more,
});

/** RFC 7519's own rules for these claims, made required. */
export const requiredClaims = (...names: string[]): ClaimRule[] =>
  REGISTERED_CLAIMS.filter(({ name }) => names.includes(name)).map(required);

export const choices = (labels: Record<number, string>): ClaimRule['choices'] =>
  Object.entries(labels).map(([value, label]) => ({ value: Number(value), label }));

/** RFC 7519 §4.1. They apply to every type that does not define the claim itself. */
export const REGISTERED_CLAIMS: ClaimRule[] = [
  { name: 'iss', label: 'Issuer', kind: 'id', help: 'Who issued it.', mistakenNames: ['issuer'] },
  { name: 'sub', label: 'Subject', kind: 'id', help: 'Whom it is about.', mistakenNames: ['subject'] },
  {
    name: 'aud',
    label: 'Audience',
    kind: 'audience',
    help: 'Whom it is meant for.',
    isImpersonal: true,
    mistakenNames: ['audience'],
  },
  exp,
  {
    name: 'nbf',
    label: 'Not before',
    kind: 'time',
    help: 'It is not valid before this.',
    mistakenNames: ['not_before'],
  },
  iat,
  {
    name: 'jti',
    label: 'Token ID',
    kind: 'id',
    help: 'The token’s own id, against replay.',
    isImpersonal: true,
    mistakenNames: ['jwt_id'],
  },
];

export const HEADER_HELP: ReadonlyMap<string, string> = new Map([
  ['alg', 'The algorithm.'],
  ['typ', 'The kind of token.'],
  ['cty', 'The kind of content.'],
  ['kid', 'Names the key to use.'],
  ['enc', 'The content’s cipher.'],
  ['crit', 'Extensions that a verifier must understand.'],
  ['jku', 'The address of a JWKS. Never followed here.'],
  ['x5u', 'A certificate’s address. Never followed here.'],
  ['jwk', 'A key that the token brings. Never trusted here.'],
  ['x5c', 'Certificates that the token brings. Never trusted here.'],
  ['nonce', 'Against replay. Some issuers hash it before signing, which keeps others from verifying the token.'],
  ['x5t', 'The signing certificate’s SHA-1 thumbprint.'],
  ['x5t#S256', 'The signing certificate’s SHA-256 thumbprint.'],
]);
