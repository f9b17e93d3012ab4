import type { Verifier } from '@/core/evidence/errors/verifier';

/** Quarkus, Kafka and Open Liberty pass its messages on. */
export const jose4jErrors: Verifier = {
  name: 'jose4j',
  namespace: /\borg\.jose4j\./,
  messages: [
    {
      says: [
        'The JWT is no longer valid - the evaluation time NumericDate{<now>…(exp=NumericDate{<exp>',
        'The JWT is no longer valid',
      ],
      about: 'expired',
    },
    {
      says: [
        'The JWT is not yet valid as the evaluation time NumericDate{<now>…(nbf=NumericDate{<nbf>',
        'The JWT is not yet valid as the evaluation time',
      ],
      about: 'early',
      claim: 'nbf',
      remedy: 'Sync both clocks, and call setAllowedClockSkewInSeconds(30).',
    },
    {
      says: [
        "doesn't contain an acceptable identifier. Expected one of [<expected>] as an aud value",
        "doesn't contain an acceptable identifier. Expected <expected> as an aud value",
      ],
      about: 'audience',
    },
    {
      says: ['no expected audience value(s) were provided to the JWT Consumer'],
      about: 'setup',
      claim: 'aud',
      meaning: 'The token has an aud, and the verifier has no expected audience.',
      remedy: 'Call setExpectedAudience(…). In Kafka, set sasl.oauthbearer.expected.audience.',
    },
    // The list of errors may close right after the value.
    {
      says: ["Issuer (iss) claim value (<got>) doesn't match expected value of <expected>]"],
      beside: /match expected value of [^\s\]]{1,300}\]/,
      about: 'issuer',
    },
    {
      says: [
        "Issuer (iss) claim value (<got>) doesn't match expected value of one of <expected>",
        "Issuer (iss) claim value (<got>) doesn't match expected value of <expected>",
      ],
      about: 'issuer',
    },
    { says: ['(<claim>) claim present.'], beside: /\bNo [\w ]{3,20} \(\w{3}\) claim present/, about: 'claim-missing' },
    { says: ['Unable to find a suitable verification key for JWS…due to an unexpected exception'], about: 'key-set' },
    { says: ['Unable to find a suitable verification key for JWS'], about: 'kid' },
    { says: ['Invalid JOSE Compact Serialization'], about: 'shape' },
    { says: ['A key of the same size as the hash output'], about: 'key-size' },
  ],
};
