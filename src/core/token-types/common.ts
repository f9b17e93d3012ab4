import type { JsonObject } from '../basics/json';
import { ALGORITHMS } from '../vocabulary/algorithms';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding } from '../vocabulary/finding';
import { whichOfTwo } from '../vocabulary/fix';
import { quote } from '../vocabulary/phrase';
import type { HeaderRule, Shape, TokenType } from './token-type';

const messages = defineMessages('client', {
  differs: {
    code: 'issuer-subject-differ',
    message: 'iss is {{iss}} and sub is {{sub}}. {{vendor}} requires the client ID in both.',
    remedy: 'Set both to the app’s client ID.',
    path: 'sub',
    source: rfc(7523, '3'),
  },
});

export const GUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
export const EMAIL = /^[^@\s]+@[^@\s]+$/;

export const guid = (what: string): Shape => ({ pattern: GUID, wanted: `${what}, which is a GUID` });

export const OPTIONAL: HeaderRule = { need: 'optional' };
export const REQUIRED: HeaderRule = { need: 'required' };

export const ASYMMETRIC = ALGORITHMS.filter(({ kty }) => kty !== 'oct').map(({ name }) => name);

export const fromYourServerTo = (verifier: string): TokenType['parties'] => ({
  signer: 'Your server, with its private key',
  carrier: 'Your server’s request',
  verifier,
});

/** What the tokens that a sign-in service issues share. */
export const ISSUED = {
  hasNoForm: true,
  algorithms: [],
  header: {},
  key: { help: 'The issuer’s JWKS, which its discovery document names.' },
  claims: [],
  hasOpenClaims: true,
  lifetime: { initial: 3600 },
  parties: { signer: 'The sign-in service', carrier: 'The app', verifier: 'The API that it is for' },
} satisfies Partial<TokenType>;

export const asBearer: TokenType['usage'] = (token) => [
  { title: 'As an HTTP header', text: `Authorization: Bearer ${token}` },
];

const inTokenRequest = (text: string) => [{ title: 'In the token request’s body', text }];

export const asGrant: TokenType['usage'] = (token) =>
  inTokenRequest(`grant_type=urn:ietf:params:oauth:grant-type:jwt-bearer&assertion=${token}`);

export const asClientAssertion: TokenType['usage'] = (token) =>
  inTokenRequest(
    `client_assertion_type=urn:ietf:params:oauth:client-assertion-type:jwt-bearer&client_assertion=${token}`,
  );

export function checkSameClient({ iss, sub }: JsonObject, vendor: string): Finding[] {
  if (iss === undefined || sub === undefined || iss === sub) return [];
  return [
    messages.differs(
      { iss: quote(iss, 'iss'), sub: quote(sub), vendor },
      { question: whichOfTwo('the client ID', ['iss', iss], ['sub', sub]) },
    ),
  ];
}
