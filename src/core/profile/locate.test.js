import { expect, test } from 'vitest';
import { CATALOGUE } from '../../catalogue/catalogue';
import { locate } from './locate';
import { readProfile } from './read-profile';

const TEXT = `{
  "format": "claimcheck-profile", "version": 1, "name": "Shop",
  "types": [
    {
      "id": "shop", "name": "Shop", "recognise": { "iss": "shop" },
      "payload": { "properties": {
        "https://shop.test/plan": {
          "type": "string" } } }
    }
  ]
}`;

test.each([
  ['a wrong value', '"string"', '"text"', 8],
  ['a missing member, at its object', '"id": "shop", ', '', 4],
  ['a repeated member, at the second', '"payload"', '"id": "b", "payload"', 6],
  ['broken JSON', '"payload":', '"payload"', 6],
])('finds the line of %s', async (_, from, to, line) => {
  for (const text of [TEXT.replace(from, to), `\ufeff${TEXT.replace(from, to).replaceAll('\n', '\r\n')}`])
    expect(locate(text, (await readProfile(text, CATALOGUE)).findings)).toMatchObject([{ line }]);
});
