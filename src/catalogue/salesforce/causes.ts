import { openKeyCause } from '../any-verifier/signs';

export const salesforceCertificateOfAnotherKey = openKeyCause({
  id: 'salesforce-certificate-of-another-key',
  types: ['salesforce'],
  frequency: 'common',
  summary: 'The certificate uploaded to the app is another key’s.',
  remedy: 'Upload the certificate of the key that signs.',
});

export const salesforceConsumerKeyWrong = openKeyCause({
  id: 'salesforce-consumer-key-wrong',
  types: ['salesforce'],
  frequency: 'occasional',
  summary: 'iss is not that app’s consumer key in this org or sandbox.',
  remedy: 'Copy the consumer key from the app in the org that you call.',
});
