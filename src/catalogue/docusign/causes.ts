import { stillOpen, type Cause } from '@/core/diagnosis/cause';
import { openKeyCause } from '../any-verifier/signs';

export const docusignConsentMissing: Cause = {
  id: 'docusign-consent-missing',
  code: 'verifier-setup',
  types: ['docusign'],
  frequency: 'common',
  summary: 'The user has not granted consent. The body of the 400, which SDKs hide, then says consent_required.',
  remedy: 'Have the user grant consent to the integration key.',
  explains: ['any'],
  test: stillOpen,
};

export const docusignKeyOfAnotherIntegration = openKeyCause({
  id: 'docusign-key-of-another-integration',
  types: ['docusign'],
  frequency: 'occasional',
  summary: 'The key pair belongs to another integration key.',
  remedy: 'Sign with a key pair of the integration key in iss.',
});

export const docusignKeyOfAnotherEnvironment = openKeyCause({
  id: 'docusign-key-of-another-environment',
  types: ['docusign'],
  frequency: 'rare',
  summary: 'The key pair is not of the environment in aud: demo and production have different pairs.',
  remedy: 'Sign with the pair of the environment that you call.',
});
