import { asText } from '@/core/basics/json';
import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { usesSharedSecret, type Facts } from '@/core/diagnosis/facts';
import { matches } from '@/core/token-types/marks';

// The verifier's pasted code or settings do not fit the token's algorithm.

function expectsKeyPair(facts: Facts): boolean {
  const { paste, rejection } = facts;
  const hasKeySet = rejection.message.about !== 'no-key' && /jwks/i.test(paste);
  return usesSharedSecret(facts) && (/\bRS256\b/i.test(paste) || hasKeySet) && !/\bHS\d{3}\b/.test(paste);
}

export const keyPairExpected: Cause = {
  id: 'key-pair-expected',
  code: 'alg-not-allowed',
  path: 'alg',
  frequency: 'common',
  summary: 'The token is signed with a shared secret, and the paste shows a verifier that expects RS256 or a JWKS.',
  remedy:
    'Switch the issuer, or this app in it, to RS256. If your own issuer can sign only with HS256, give the verifier that secret and allow HS256 alone.',
  explains: ['no-key', 'own-key', 'key-type', 'any'],
  test: (facts) => likelyIf(expectsKeyPair(facts)),
};

export const secretForKeyPair: Cause = {
  id: 'secret-for-key-pair',
  code: 'verifier-setup',
  frequency: 'common',
  summary: 'The token is signed with a private key, and the pasted call verifies it with a secret.',
  remedy: 'Pass the issuer’s public key, from the JWKS at its jwks_uri, in place of the secret.',
  explains: ['algorithm', 'own-key', 'key-type', 'signature'],
  test: ({ token, paste }) =>
    likelyIf(
      matches(token.header.object.alg, /^[REP]S/) &&
        // The first is the signer's complaint, and with the second the variable holds a PEM, whatever its name.
        !/secretOrPrivateKey|algorithms["']? ?[:=] ?\[["'][REP]S/.test(paste) &&
        /\b(?:verify|decode)\([^,()]{1,40}, ?[\w.$]{0,40}(?:client|jwt|app)_?secret\b/i.test(paste),
    ),
};

function listsOtherAlgorithms({ token, code }: Facts): boolean {
  const lists = code.match(/\balgorithms["']? ?[:=] ?\[(?: ?["'][HREP]S\d{3}["'],?){1,9} ?\]/g) ?? [];
  return lists.length > 0 && !lists.some((list) => list.includes(asText(token.header.object.alg) ?? ''));
}

export const algorithmNotListed: Cause = {
  id: 'algorithm-not-listed',
  code: 'alg-not-allowed',
  path: 'alg',
  frequency: 'common',
  summary: 'The pasted code lists the algorithms that it takes, and the token’s is not among them.',
  remedy: 'Sign with one of those. Add this one only if your own issuer uses it.',
  explains: ['any'],
  test: (facts) => likelyIf(listsOtherAlgorithms(facts) && !expectsKeyPair(facts)),
};
