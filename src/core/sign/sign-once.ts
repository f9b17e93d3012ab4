import { stringify } from '../basics/json';
import { canSign } from '../keys/key';
import type { KeyInput } from '../keys/key-reading';
import { readKey } from '../keys/read/read-key';
import type { VendorFiles } from '../keys/read/vendor-files';
import type { TokenType } from '../token-types/token-type';
import type { Stamp } from './draft';
import { objectIn } from './fill-form';
import { isFreeForm, keyExpectedBy, SETTINGS, type FormValues } from './form';
import { headerFor } from './from-key';
import { signForm } from './sign-form';

/** A script's token is for real use, where a sample would open someone else's screen. */
const AS_WRITTEN = { usesSamples: false };

/** Reads the key and signs the form. In a free form, a header member that is left out follows the key. */
export async function signOnce(type: TokenType, values: FormValues, key: KeyInput, stamp: Stamp, vendors: VendorFiles) {
  const reading = await readKey(key, isFreeForm(type) ? { encoding: 'text' } : keyExpectedBy(type), vendors);
  const own = isFreeForm(type) ? objectIn(values[SETTINGS.header]) : undefined;
  if (!own) return { reading, ...(await signForm(type, values, reading, stamp, AS_WRITTEN)) };
  const signer = reading.keys.filter(canSign).find(({ kid }) => own.kid === undefined || kid === own.kid);
  const { alg = 'HS256' } = await headerFor(type, values, signer ?? reading.keys[0]);
  const header = stringify({ alg: alg || 'HS256', typ: 'JWT', ...(signer?.kid && { kid: signer.kid }), ...own });
  const filled = { ...values, header, ...(typeof own.kid === 'string' && { kid: own.kid }) };
  return { reading, ...(await signForm(type, filled, reading, stamp, AS_WRITTEN)) };
}
