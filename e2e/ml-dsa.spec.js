import { expect, sweepUnless, test } from './support/fixtures.js';
import { decode } from '../src/testing/mint.js';

for (const alg of ['ML-DSA-44', 'ML-DSA-65', 'ML-DSA-87']) {
  test(
    `generates an ${alg} key, signs with it, and verifies with each form of it`,
    sweepUnless(alg === 'ML-DSA-44'),
    async ({ app, page }) => {
      await app.open('keys');
      const hasIt = await page.evaluate(
        (name) => crypto.subtle.generateKey(name, false, ['sign']).then(Boolean, () => false),
        alg,
      );
      await app.field('Kind').selectOption(alg);
      await app.button('Generate').click();
      if (!hasIt) return expect(page.getByRole('alert')).toContainText('does not have that algorithm');

      const card = page.getByTestId('key-card');
      await expect(card).toContainText(`${alg} private key`);
      const forms = [];
      for (const [format, mark] of [
        ['Public JWKS', '"keys"'],
        ['Public SPKI', 'PUBLIC KEY'],
        ['Private JWK', '"priv"'],
      ]) {
        await app.field('Export as').selectOption(format);
        if (format.startsWith('Private')) await app.button('Show the private key').click();
        await expect(card.locator('pre')).toContainText(mark);
        forms.push(await card.locator('pre').textContent());
      }
      expect(forms[0]).not.toContain('priv');
      await app.pickType('Generic JWT', 'Token type to sign');
      await app.button('Sign with this key').click();
      const token = await app.signedToken();
      expect(decode(token).header.alg).toBe(alg);

      await app.open('inspect');
      for (const key of forms) {
        await app.field('Secret or key').fill(key);
        await app.field('Token').fill(token);
        await expect(app.report).toHaveAttribute('data-signature', 'valid');
        await app.field('Token').fill(token.replace(/\..*\./, '.e30.'));
        await expect(app.report).toHaveAttribute('data-signature', 'invalid');
        expect(await app.codes()).toEqual(['signature-mismatch']);
      }
    },
  );
}
