import type { Controls } from '@/core/vocabulary/controls';
import { OPTION_NAMES } from '@/library/option-names';

/** What the command's remedies say in place of the page's controls. */
export const FLAG_NAMES: Controls = {
  ...OPTION_NAMES,
  key: 'with --key or --key-env',
  entry: 'with --key-entry',
  encoding: 'with --key-encoding',
  passphrase: 'with --passphrase-env',
  audience: 'with --aud',
  environment: 'with --environment',
  issuer: 'with --iss',
  time: 'with --at',
  type: 'with --type',
  works: 'with --works',
  payload: 'with --payload',
  fetchKeys: 'with curl, and give the saved file with --key',
  inspect: 'with claimcheck inspect',
  bisect: 'claimcheck bisect',
  sign: 'with claimcheck sign',
  checkKey: 'with claimcheck keys',
  checkPolicy: 'with claimcheck policy',
};
