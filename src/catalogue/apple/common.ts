import type { Json } from '@/core/basics/json';
import { matches } from '@/core/token-types/marks';
import { requiredId } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';

/** A Team ID or key ID. Ten capitals with no digit are more often a word. */
export const isAppleId = (value: Json | undefined): boolean =>
  matches(value, /^(?=.{0,9}\d)(?=.{0,9}[A-Z])[A-Z\d]{10}\s*$/);

export const teamId = requiredId('iss', 'Team ID', 'The Team ID of your developer account.', {
  shape: { pattern: /^[A-Z\d]{10}$/, wanted: 'the Team ID, of 10 capitals and digits' },
});

/** What all of Apple's tokens share. */
export const APPLE = {
  vendor: 'Apple',
  group: 'Apple',
  algorithms: ['ES256'],
  header: { alg: '', kid: '' },
  headerRules: {
    kid: {
      need: 'required',
      help: 'The key’s ID, as in its file’s name.',
      // An individual App Store Connect key has a longer one.
      shape: { pattern: /^[A-Z\d]{10,12}$/, wanted: 'the key ID, of 10 capitals and digits' },
    },
  },
  key: { help: 'The .p8 file from Apple. Opened as a file, its name gives the kid.' },
} satisfies Partial<TokenType>;
