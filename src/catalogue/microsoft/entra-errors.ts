import type { Verifier } from '@/core/evidence/errors/verifier';

/** By Microsoft’s reference of error codes. Many public notes attach these numbers to wrong texts. */
export const entraErrors: Verifier = {
  name: 'Microsoft Entra',
  types: ['entra-assertion'],
  mark: /AADSTS|Realm issuer/,
  messages: [
    {
      says: [
        "AADSTS700027…The key was not found…Thumbprint of key used by client: '<thumbprint>'",
        'AADSTS700027…The key was not found',
      ],
      about: 'signature',
      meaning: 'The certificate that the assertion names is not registered with the app.',
      remedy:
        'Sign with a certificate that the app has. If the one that you used is your own, upload it to the app in this tenant.',
      statesCause: true,
    },
    {
      says: [
        "AADSTS700027…The key used is expired…Thumbprint of key used by client: '<thumbprint>'",
        'AADSTS700027…The key used is expired',
      ],
      about: 'signature',
      meaning: 'The certificate that the assertion names has expired.',
      remedy: 'Upload a new certificate to the app, and sign with its key.',
      statesCause: true,
    },
    {
      says: ["AADSTS700027…Thumbprint of key used by client: '<thumbprint>'", 'AADSTS700027', 'AADSTS50012'],
      about: 'signature',
      meaning: 'Entra has no valid certificate that verifies the assertion.',
    },
    {
      says: [
        'AADSTS700024…Current time: <now>, assertion valid from <nbf>, expiry time of assertion <exp>',
        'AADSTS700024',
      ],
      about: 'lifetime',
      meaning: 'The assertion is outside its valid time.',
      faults: ['expired', 'not-yet-valid'],
      remedy: 'Sign a new assertion for each request, and sync the signer’s clock.',
    },
    { says: ['AADSTS500133…Current time: <now>, expiry time of assertion <exp>', 'AADSTS500133'], about: 'expired' },
    {
      says: ['AADSTS700021'],
      about: 'claim-value',
      claim: 'iss',
      faults: ['issuer-subject-differ'],
      meaning: 'iss and sub are not the request’s client_id.',
      remedy: 'Put the application (client) ID in iss, sub and client_id.',
    },
    {
      says: ['AADSTS50048'],
      about: 'claim-value',
      claim: 'sub',
      faults: ['issuer-subject-differ'],
      meaning: 'sub is not the same as iss.',
      remedy: 'Put the application (client) ID in both iss and sub.',
    },
    { says: ['AADSTS700023', 'audience claim does not match Realm issuer'], about: 'audience' },
    {
      says: ["AADSTS700213…presented assertion subject '<got>'", 'AADSTS700213'],
      about: 'claim-value',
      claim: 'sub',
      meaning: 'No federated credential has this subject.',
      remedy: 'If sub names your own workload, and it should act as this app, add one with exactly that subject.',
    },
    {
      says: ["AADSTS7002138…presented assertion subject '<got>'", 'AADSTS7002138'],
      about: 'claim-value',
      claim: 'sub',
      meaning: 'The federated credential’s subject differs from sub in letter case.',
      remedy: 'If sub names your own workload, write the credential’s subject with the same capitals.',
    },
    { says: ['AADSTS700211'], about: 'issuer', isUnconfirmed: true },
    { says: ['AADSTS700212'], about: 'audience', isUnconfirmed: true },
    {
      says: ['AADSTS5002723'],
      about: 'claim-missing',
      claim: 'x5t#S256',
      faults: ['@x5t', '@kid'],
      meaning: 'The header names no certificate.',
      remedy: 'Add x5t#S256, x5t or kid to the header.',
    },
    { says: ['AADSTS50027', 'AADSTS50013'], about: 'any', isCatchAll: true },
    {
      says: ['AADSTS700016'],
      about: 'setup',
      meaning: 'This tenant has no such application.',
      remedy: 'Check the client ID, and the tenant in the endpoint’s address.',
    },
    { says: ['Unexpected client assertion type'], about: 'parameter', claim: 'client_assertion_type' },
  ],
};
