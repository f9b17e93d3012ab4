import type { Verifier } from '@/core/evidence/errors/verifier';

/** From its encoder and its replies. Other software uses its shorter messages too, so they count only when the paste also mentions it. */
export const lexikErrors: Verifier = {
  name: 'LexikJWTAuthenticationBundle',
  messages: [
    {
      says: ['JWT Token not found'],
      beside: /"code":\s?401\b|Lexik|^\W*JWT Token not found\W*$/im,
      about: 'no-token',
      remedy:
        'Send “Authorization: Bearer” and the token. Apache drops that header unless it has CGIPassAuth On. If the login route says this, put its firewall before the API’s.',
    },
    { says: ['Expired JWT Token'], beside: /"message":\s?"Expired JWT Token"|Lexik/, about: 'expired' },
    {
      says: ['Unable to verify the given JWT through the given configuration'],
      about: 'signature',
      remedy: 'Enter the file that public_key names. It must be the public key that goes with secret_key.',
    },
    {
      says: ['Unable to find key "<claim>" in the token payload'],
      about: 'claim-missing',
      remedy: 'Add the claim to the token, or set user_id_claim to the claim that names the user.',
    },
    {
      says: [
        'Unable to create a signed JWT from the given configuration',
        'Please verify your configuration (private key/passphrase)',
      ],
      about: 'setup',
      meaning: 'The signer could not read its private key, so no token was made.',
      remedy: 'Check JWT_PASSPHRASE, and that the web server may read the file at JWT_SECRET_KEY.',
    },
    {
      says: ['A Token was not found in the SecurityContext', 'A Token was not found in the TokenStorage'],
      about: 'no-token',
      remedy: 'Under Apache, pass the header on to PHP: SetEnvIf Authorization "(.*)" HTTP_AUTHORIZATION=$1.',
    },
  ],
};
