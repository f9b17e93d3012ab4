import type { KeyReading } from '../keys/key-reading';
import type { Secret } from '../keys/secret';

/** The secret as it was entered and read. In a settings file, each entry has its own encoding. */
export const secretInUse = ({ secret, container, keys }: KeyReading): Secret | undefined =>
  secret ??
  container?.entries.find(({ reading }) => reading.secret && reading.keys.some((key) => keys.includes(key)))?.reading
    .secret;
