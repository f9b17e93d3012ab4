import type { KeyInput } from '../keys/key-reading';
import type { TokenType } from '../token-types/token-type';
import { algorithmNamed } from '../vocabulary/algorithms';
import { objectIn } from './fill-form';
import { initialValues, SETTINGS, usualAlgorithmOf, type FormValues } from './form';
import { generateTestKey } from './portal';

/** A whole form of test values, with a key made for them. */
export async function makeExample(type: TokenType): Promise<{ values: FormValues; key: KeyInput }> {
  const values = { ...initialValues(type), ...type.exampleValues };
  const algorithm = algorithmNamed(usualAlgorithmOf(type)) ?? algorithmNamed(objectIn(values[SETTINGS.header])?.alg);
  return { values, key: algorithm ? await generateTestKey(type, algorithm) : { text: '' } };
}
