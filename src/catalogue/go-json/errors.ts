import type { Verifier } from '@/core/evidence/errors/verifier';

const CLAIMS = ['aud', 'sub', 'exp', 'iat', 'email_verified'];

/** The standard library’s decoder, which Go’s verifiers leave the claims to. */
export const goJsonErrors: Verifier = {
  name: 'Go’s JSON decoder',
  messages: CLAIMS.map((claim) => ({
    says: [`cannot unmarshal <kind> into Go struct field….${claim} of type`],
    // Any Go program says this for any JSON, so the struct must have no name, or a token's.
    beside: new RegExp(String.raw`struct field (?:\w{0,40}(?:claims?|token|jwt)[\w.]{0,80})?\.${claim} of type`, 'i'),
    about: 'claim-type',
    claim,
    meaning: `The verifier’s struct declares a different type for ${claim} from the one in the token.`,
    remedy: 'Have the issuer send the type that the message ends with, or let the struct’s field take both.',
  })),
};
