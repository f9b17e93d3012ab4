import { openKeyCause } from '../any-verifier/signs';

export const twilioSecretNotOfApiKey = openKeyCause({
  id: 'twilio-secret-not-of-api-key',
  types: ['twilio'],
  frequency: 'common',
  summary: 'The secret is not that of the API key in iss. The account’s Auth Token does not work.',
  remedy: 'Sign with the API key’s own secret.',
});

export const twilioApiKeyUnsuitable = openKeyCause({
  id: 'twilio-api-key-unsuitable',
  types: ['twilio'],
  frequency: 'occasional',
  summary: 'The API key is not a Main or Standard key of the account in sub, or for Video not one in US1.',
  remedy: 'Create such a key, and sign with its SID and secret.',
});
