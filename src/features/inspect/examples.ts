import type { JsonObject } from '@/core/basics/json';

export interface Example {
  title: string;
  shows: string;
  isOk?: boolean;
  claims: (now: number) => JsonObject;
  /** What the signer took for the secret, if not the secret itself. */
  signsWith?: (secret: string) => string;
  /** What is pasted, if not the bare token. */
  paste?: (token: string) => string;
}

const cobrowse = (iat: number, lifetime: number) => ({
  app_key: 'exampleSdkKey',
  role_type: 1,
  iat,
  exp: iat + lifetime,
  user_id: 'customer-17',
  user_name: 'Customer',
});

/** The commonest fault of all: the 15-minute lifetime of the vendor's own sample. */
export const FIRST_EXAMPLE: Example = {
  title: 'A lifetime that is too short',
  shows: 'The signature is valid, but the token breaks one of Zoom’s rules.',
  claims: (now) => cobrowse(now - 30, 900),
};

export const EXAMPLES: Example[] = [
  {
    title: 'A token with its error message',
    shows: 'The verifier expects an issuer that differs by one character.',
    claims: (now) => ({
      iss: 'https://id.example.com/',
      aud: 'orders',
      sub: 'user-17',
      iat: now - 30,
      exp: now + 3570,
    }),
    paste: (token) => `${token}\n\nJsonWebTokenError: jwt issuer invalid. expected: https://id.example.com`,
  },
  {
    title: 'A token with no problems',
    shows: 'A Zoom Cobrowse token with its secret.',
    isOk: true,
    claims: (now) => cobrowse(now - 30, 7200),
  },
  FIRST_EXAMPLE,
  {
    title: 'The right secret, but an invalid signature',
    shows: 'The signer read the secret with a line break at its end.',
    claims: (now) => cobrowse(now - 30, 7200),
    signsWith: (secret) => `${secret}\n`,
  },
  {
    title: 'Times in milliseconds',
    shows: 'The signer used Date.now() without dividing by 1000.',
    claims: (now) => ({ sub: 'user-17', iat: now * 1000, exp: (now + 3600) * 1000 }),
  },
  {
    title: 'An expired token in a curl command',
    shows: 'There is no need to cut the token out first.',
    claims: (now) => ({ sub: 'user-17', iat: now - 4500, exp: now - 900 }),
    paste: (token) => `curl https://api.example.com/orders -H 'Authorization: Bearer ${token}'`,
  },
];
