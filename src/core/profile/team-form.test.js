import { describe, expect, test } from 'vitest';
import { NOW } from '../../testing/mint.js';
import { catalogueWith } from '../../testing/profiles.js';
import { shopProfile } from '../../testing/shop-profile.js';
import { readKey } from '../keys/read/read-key';
import { LANGUAGES } from '../server-code/languages';
import { recipeFor } from '../server-code/recipe';
import { makeExample } from '../sign/example';
import { keyExpectedBy } from '../sign/form';
import { signForm } from '../sign/sign-form';
import { isError } from '../vocabulary/finding';
import { exampleOf } from './example-of';

/** The example of the shop's type, with these further required claims. */
async function signExample(properties = {}, changes = {}) {
  const profile = shopProfile();
  const { payload } = Object.assign(profile.types[0], changes);
  Object.assign(payload.properties, properties);
  payload.required.push(...Object.keys(properties));
  const type = (await catalogueWith(profile)).types.at(-1);
  const { values, key } = await makeExample(type);
  const reading = await readKey(key, keyExpectedBy(type));
  const { draft, token, findings } = await signForm(type, values, reading, { now: NOW, randomId: 'id' });
  const errors = findings.filter(isError).map(({ code, path }) => `${code}@${path}`);
  return { values, token, errors, claims: draft.claims, recipe: recipeFor(type, draft, reading, 'text') };
}

describe('example values', () => {
  test.each([
    ['^[a-z]{2}-[0-9]+$', 'aa-1'],
    ['^(eu|us)_\\d{3}$', 'eu_111'],
    ['^v\\d+(?:\\.\\d+){2}$', 'v1.1.1'],
    ['^[^@]+@shop\\.test$', 'a@shop.test'],
    ['^\\p{Greek}+$', undefined],
  ])('for the pattern %s', (pattern, expected) => expect(exampleOf({ type: 'string', pattern })).toBe(expected));

  test('give a passing token with every kind of claim', async () => {
    const { token, errors, claims, values } = await signExample({
      'https://shop.test/org': { type: 'string', minLength: 9 },
      lifetime: { type: 'integer', minimum: 5 },
      verified: { type: 'boolean' },
      plan: { enum: ['free', 'pro'] },
      limits: { type: 'object', required: ['seats'], properties: { seats: { type: 'number' } } },
    });
    expect([errors, typeof token]).toEqual([[], 'string']);
    expect(claims).toMatchObject({ aud: 'orders', lifetime: 5, verified: false, limits: { seats: 1 } });
    expect(values.claim_https_shop_test_org).toBe(claims['https://shop.test/org']);
  });

  test('give a passing token for a type that allows any algorithm', async () => {
    const { token, errors } = await signExample({}, { algorithms: undefined });
    expect([errors, typeof token]).toEqual([[], 'string']);
  });

  test('leave a claim empty that no guess fits', async () => {
    const { errors } = await signExample({ word: { type: 'string', pattern: '^\\p{Greek}+$' } });
    expect(errors).toEqual(['claim-missing@word']);
  });
});

describe('server code', () => {
  test('takes text as a parameter, and names the values that every user would get', async () => {
    const { recipe } = await signExample({ 'https://shop.test/org': { type: 'string' }, kind: { const: 'access' } });
    expect(recipe.parameters).toEqual(['user_id', 'claim_tenant', 'claim_org']);
    expect(recipe.signers[0].claims).toContainEqual({ name: 'https://shop.test/org', parameter: 'claim_org' });
    expect(recipe.cautions).toEqual([expect.stringContaining('Every user gets this form’s roles. ')]);
  });

  test.each(LANGUAGES)('keeps a title inside its comment in $name', async ({ write }) => {
    const { recipe } = await signExample({ aud: { title: 'For */ ?> \\u000a "whom"' } });
    const lines = write(recipe).split('\n');
    expect(lines.filter((line) => line.includes('"whom'))).toEqual([
      expect.stringMatching(/^(?:\/\/|#) +SHOP_ACCESS_AUD: For _\/ \?_ _u000a "whom"$/),
    ]);
  });
});
