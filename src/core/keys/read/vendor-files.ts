import { isObject, type JsonObject } from '../../basics/json';
import { parseJson } from '../../basics/parse-json';
import type { Container } from '../containers/container';
import type { Key } from '../key';

/** A file in which a vendor hands out one key. */
export interface KeyFile {
  /** The key in it, and what the file says of that key. Undefined for other JSON. */
  open?: (json: JsonObject) => { pem: string; file: Key['file'] } | undefined;
  /** What the file's name says of the key. */
  readName?: (fileName: string) => Key['file'];
}

/** The files that only one vendor writes. The catalogue lists them. */
export interface VendorFiles {
  keyFiles: readonly KeyFile[];
  containers: readonly Container[];
}

export const NO_VENDOR_FILES: VendorFiles = { keyFiles: [], containers: [] };

export function openVendorFile(text: string, { keyFiles }: VendorFiles) {
  const parsed = parseJson(text);
  const json = parsed.ok ? parsed.value : null;
  return isObject(json) ? keyFiles.map(({ open }) => open?.(json)).find(Boolean) : undefined;
}

export const readFileName = (fileName: string, { keyFiles }: VendorFiles): Key['file'] =>
  keyFiles.map(({ readName }) => readName?.(fileName)).find(Boolean);
