import type { Verifier } from '@/core/evidence/errors/verifier';

/** From its guides and its users’ reports. */
export const onlyofficeErrors: Verifier = {
  name: 'ONLYOFFICE Docs',
  messages: [
    {
      says: ['The document security token is not correctly formed'],
      about: 'signature',
      meaning: 'The editor’s config has no token, or one signed with a different secret from the server’s.',
      remedy:
        'Enter the server’s JWT_SECRET, which is random unless you set it. Sign the whole config, and pass the result as config.token.',
      isCatchAll: true,
    },
    { says: ['The document security token has expired'], about: 'expired' },
  ],
};
