import type { KeyInput, KeyReading } from '../key-reading';
import { readKey, type Expectation } from './read-key';
import type { VendorFiles } from './vendor-files';

const readings = new WeakMap<KeyInput, Map<string, Promise<KeyReading>>>();

/** One key serves token after token, and reading it can be slow: a large set, or a passphrase. */
export function readKeyOnce(key: KeyInput, expectation: Expectation, vendors: VendorFiles): Promise<KeyReading> {
  const name = JSON.stringify(expectation);
  const known = readings.get(key) ?? new Map<string, Promise<KeyReading>>();
  const reading =
    known.get(name) ??
    readKey(key, expectation, vendors).catch((failure: unknown) => {
      // The reader's code may load at the next try.
      known.delete(name);
      throw failure;
    });
  readings.set(key, known.set(name, reading));
  return reading;
}
