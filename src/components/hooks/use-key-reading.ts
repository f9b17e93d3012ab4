import { useCallback } from 'react';
import { VENDOR_FILES } from '@/catalogue/all-key-files';
import type { KeyInput, KeyReading } from '@/core/keys/key-reading';
import { readKey, type Expectation } from '@/core/keys/read/read-key';
import { useAsync, type Async } from './use-async';

export function useKeyReading(input: KeyInput, { encoding, takes }: Expectation): Async<KeyReading> {
  return useAsync(useCallback(() => readKey(input, { encoding, takes }, VENDOR_FILES), [input, encoding, takes]));
}
