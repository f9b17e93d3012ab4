import { VENDOR_FILES } from '../catalogue/all-key-files';
import { typeById } from '../catalogue/all-types';
import { readKey } from '../core/keys/read/read-key';
import { thumbprint } from '../core/keys/write/export-key';
import { recipeFor } from '../core/server-code/recipe';
import { initialValues } from '../core/sign/form';
import { signForm } from '../core/sign/sign-form';
import { NOW } from './mint.js';

/** What a form does with these inputs, without the page. */
export async function signInCore(typeId, typed, key, now = NOW) {
  const type = typeById(typeId);
  const encoding = key.encoding ?? type.key.encoding ?? 'text';
  const reading = await readKey(key, { encoding }, VENDOR_FILES);
  const signing = await signForm(type, { ...initialValues(type), ...typed }, reading, {
    now,
    randomId: 'id-of-the-form',
  });
  const keyThumbprint = signing.key && (await thumbprint(signing.key));
  return { ...signing, type, reading, recipe: recipeFor(type, signing.draft, reading, encoding, keyThumbprint) };
}
