import { likelyIf, type Cause } from '@/core/diagnosis/cause';

export const postgrestSecretTooShort: Cause = {
  id: 'postgrest-secret-too-short',
  code: 'secret-too-short',
  frequency: 'occasional',
  summary:
    'PostgREST needs a secret of at least 32 characters, and is reported to call the signature invalid when it is shorter.',
  remedy: 'Give both sides a longer secret.',
  explains: ['signature'],
  test: ({ signature, findings, paste }) =>
    likelyIf(
      signature === 'valid' &&
        findings.some(({ code }) => code === 'secret-too-short') &&
        /postgrest|PGRST/i.test(paste),
    ),
};
