import type { Controls } from '@/core/vocabulary/controls';

/** What the library's remedies say in place of the page's controls. */
export const OPTION_NAMES: Controls = {
  key: 'as the key option',
  entry: 'by passing its value as the key option',
  encoding: 'with the encoding option',
  passphrase: 'as the passphrase option',
  audience: 'as the audience option',
  issuer: 'as the issuer option',
  time: 'with the now option',
  type: 'with the type option',
  environment: 'with the environment option',
  works: 'as the works option',
  payload: 'to the claimcheck command’s --payload',
  innerToken: 'decrypt it with your JWT library and inspect the inner token',
  fetchKeys: 'yourself and pass the result as the key',
  inspect: 'with inspect()',
  bisect: 'the claimcheck bisect command',
  sign: 'with sign()',
  checkKey: 'with checkKeys()',
  newKey: 'with openssl genpkey',
  publicKey: 'with openssl pkey -pubout',
  cleanKey: 'in standard PEM or JWK form',
  checkPolicy: 'with checkPolicy()',
  upgradePolicy: 'by adding "version": 2 and moving each filter under custom_data',
};
