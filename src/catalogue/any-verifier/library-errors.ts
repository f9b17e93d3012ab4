import type { Verifier } from '@/core/evidence/errors/verifier';

const DECODES = String.raw`\b(?<payload>\w{1,30}) = (?:\w{1,20}\.decode\(|get_jwt\()`;
const READS_CLAIM = String.raw`[^]{0,600}?\b\k<payload>\[["'](?<claim>[\w:-]{1,99})["']\]`;
const FAILS_ON_CLAIM = String.raw`[^]{0,200}KeyError: '\k<claim>'`;

/** Words that several verifiers share, so that none of them is named. */
export const anyLibraryErrors: Verifier = {
  name: 'A JWT library',
  // Elixir's libraries, whose own messages are not listed.
  namespace: /\((?:guardian|joken|jose)\b/,
  settings: { mark: /guardian/ },
  messages: [
    { says: ['The token is expired'], about: 'expired' },
    { says: ['The token is not valid yet'], about: 'early' },
    { says: ['The token signature is invalid', 'Invalid JWS Signature'], about: 'signature' },
    {
      says: ['Token was issued in the future', 'token issued in the future'],
      beside: /error|exception|invalid|violat|fail/i,
      about: 'early',
      claim: 'iat',
    },
    { says: ['Missing required claim: <claim>'], about: 'claim-missing' },
    {
      says: ["KeyError: '<claim>'"],
      beside: new RegExp(DECODES + READS_CLAIM + FAILS_ON_CLAIM),
      about: 'claim-missing',
    },
    {
      says: [
        'The string to be decoded is not correctly encoded',
        'Invalid length for a Base-64 char array or string',
        'The input is not a valid Base-64 string',
        'binascii.Error: Incorrect padding',
      ],
      beside: /(?:token|jwt)\w{0,9}\.split\(["']\.["']\)/i,
      about: 'shape',
      statesCause: true,
      meaning:
        'The code decodes a part of the token itself, and the parts are base64url: with - and _, and no padding.',
      remedy: 'Use a base64url decoder and add any padding that it needs, or let a JWT library decode the token.',
    },
    { says: ['Invalid issuer'], about: 'issuer' },
  ],
};
