import { VENDOR_FILES } from '../catalogue/all-key-files';
import { readKey } from '../core/keys/read/read-key';
import { written } from '../core/vocabulary/finding';

/** A key as the console reads it, with the findings written out. */
export async function readKeyWritten(input, expectation) {
  const reading = await readKey(input, expectation, VENDOR_FILES);
  return { ...reading, findings: reading.findings.map((found) => written(found)) };
}
