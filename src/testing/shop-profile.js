import { keyPair, mint, NOW } from './mint.js';

export const ISSUERS = { production: 'https://id.shop.test', staging: 'https://id.staging.shop.test' };

export const shopKeys = (environment) => ({
  keys: [{ ...keyPair('p256', environment).publicJwk, kid: environment, use: 'sig', alg: 'ES256' }],
});

/** A profile in format 1, which every later version must open. Each call gives a copy to change. */
export const shopProfile = () => ({
  format: 'claimcheck-profile',
  version: 1,
  name: 'Shop support',
  types: [
    {
      id: 'shop-access',
      name: 'Shop access token',
      recognise: { iss: Object.values(ISSUERS) },
      algorithms: ['ES256'],
      lifetime: { max: 3600 },
      payload: {
        required: ['iss', 'aud', 'sub', 'iat', 'exp', 'tenant', 'roles'],
        properties: {
          tenant: {
            title: 'Tenant',
            description: 'The region and number.',
            type: 'string',
            pattern: '^[a-z]{2}-[0-9]+$',
          },
          roles: { type: 'array', items: { enum: ['agent', 'viewer', 'admin'] } },
        },
      },
    },
  ],
  errors: [
    {
      type: 'shop-access',
      says: 'SHOP-4012 tenant <got> is closed',
      claim: 'tenant',
      meaning: 'The account is closed.',
      fix: 'Pass the ticket to Billing.',
      link: 'https://wiki.shop.test/4012',
    },
  ],
  environments: [
    ...Object.entries(ISSUERS).map(([name, iss]) => ({
      name,
      type: 'shop-access',
      claims: { iss, aud: 'orders' },
      jwks: shopKeys(name),
    })),
    { name: 'production', type: 'zoom-cobrowse', claims: { app_key: 'ProductionSdkKey1' } },
    { name: 'staging', type: 'zoom-cobrowse', claims: { app_key: 'StagingSdkKey1' } },
  ],
  presets: [{ type: 'shop-access', name: 'A viewer', values: { tenant: 'eu-1', roles: '["viewer"]' } }],
});

/** A good token of production, unless changed. `signer` names the environment whose key signs it. */
export const shopToken = (claims, signer = 'production', header) =>
  mint(
    {
      iss: ISSUERS.production,
      aud: 'orders',
      sub: 'u17',
      tenant: 'eu-1',
      roles: ['agent'],
      iat: NOW - 60,
      exp: NOW + 600,
      ...claims,
    },
    keyPair('p256', signer).privateKey,
    { alg: 'ES256', typ: 'JWT', kid: signer, ...header },
  );
