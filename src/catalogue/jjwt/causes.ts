import { usesSharedSecret } from '@/core/diagnosis/facts';
import { openKeyCause } from '../any-verifier/signs';
import { jjwtErrors } from './errors';

export const jjwtDecodesSecret = openKeyCause(
  {
    id: 'jjwt-decodes-secret',
    frequency: 'common',
    summary:
      'The two sides read the secret differently: jjwt’s String methods decode it from base64, where most signers take its text.',
    remedy: 'Give jjwt the text’s UTF-8 bytes, or decode the secret on both sides.',
  },
  (facts) => facts.rejection.speaker === jjwtErrors.name && usesSharedSecret(facts),
);
