import { likelyIf, type Cause } from '@/core/diagnosis/cause';

export const rustAudienceNotSet: Cause = {
  id: 'rust-audience-not-set',
  code: 'audience-mismatch',
  frequency: 'common',
  summary:
    'The pasted code sets no audience, and since version 9 the jsonwebtoken crate then rejects every token that has one.',
  remedy: 'Name your API with validation.set_audience(&[…]).',
  leadsTo: ['audience-mismatch'],
  test: ({ token, code }) =>
    likelyIf(
      'aud' in token.payload.object &&
        /Validation::(?:new|default)\(/.test(code) &&
        code.includes('decode::<') &&
        !/set_audience|\baud\b/.test(code),
    ),
};
