import { currentSecond } from '@/components/hooks/use-now';
import type { KeyInput } from '@/core/keys/key-reading';
import { readKey } from '@/core/keys/read/read-key';
import { makeExample } from '@/core/sign/example';
import { initialValues, type FormValues } from '@/core/sign/form';
import { signForm } from '@/core/sign/sign-form';
import type { TokenType } from '@/core/token-types/token-type';

/** A token and its throwaway key, made by the same code as the sign form's. */
export interface Specimen {
  token: string;
  key: KeyInput;
}

export const sampleForm = (type: TokenType, change: FormValues = {}): FormValues => ({
  ...initialValues(type),
  ...type.exampleValues,
  ...change,
});

export function throwawayKey(type: TokenType): Promise<KeyInput> {
  return makeExample(type).then(({ key }) => key);
}

export async function signSample(
  type: TokenType,
  key: KeyInput,
  change: FormValues = {},
  now = currentSecond(),
): Promise<string> {
  const reading = await readKey(key, { encoding: type.key.encoding ?? 'text' });
  const { token } = await signForm(type, sampleForm(type, change), reading, { now, randomId: crypto.randomUUID() });
  if (!token) throw new Error(`The ${type.id} sample was not signed.`);
  return token;
}
