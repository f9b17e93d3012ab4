const KB = 1024;
const MB = 1024 * KB;

export const LIMITS = {
  token: 256 * KB,
  jsonDepth: 64,
  paste: 5 * MB,
  secret: 16 * KB,
  keysInSet: 1000,
  fetchedKeySet: MB,
  profile: MB,
  /** All the files of one scan, unpacked. */
  log: 1024 * MB,
  har: 250 * MB,
  /** Files in one scan, with those in archives. */
  entries: 20_000,
  /** Layers of zip, tar and gzip around a file. */
  nesting: 5,
};

export function formatSize(bytes: number): string {
  const [size, unit] = (
    [
      [1024 * MB, 'GB'],
      [MB, 'MB'],
      [KB, 'kB'],
    ] as const
  ).find(([size]) => bytes >= size) ?? [1, 'bytes'];
  // Rounded up, so that a size just over a limit never reads as the limit itself.
  return `${Math.ceil((bytes / size) * 10) / 10} ${unit}`;
}
