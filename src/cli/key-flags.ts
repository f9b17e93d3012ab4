import { basename } from 'node:path';
import type { KeyInput } from '@/core/keys/key-reading';
import { SECRET_ENCODINGS } from '@/core/vocabulary/secret-forms';
import { CannotRun } from '@/library/cannot-run';
import { choiceOf, TEXT } from './flags';
import { readBytes } from './input';

export const KEY_FLAGS = {
  key: TEXT,
  'key-env': TEXT,
  'key-entry': TEXT,
  'key-encoding': TEXT,
  'passphrase-env': TEXT,
};

export const KEY_HELP = `  --key FILE             The secret or key: a key file, a JWKS, or settings such as .env.
  --key-env NAME         The same, from an environment variable.
  --key-entry NAME       Which entry of a settings file holds it.
  --key-encoding FORM    Read a secret as text, base64, base64url or hex. By default the type decides.
  --passphrase-env NAME  The variable that holds an encrypted key’s passphrase.`;

export type KeyFlags = Partial<Record<keyof typeof KEY_FLAGS, string>>;

function fromVariable(flag: string, name: string): string {
  const value = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  if (value) return value;
  // What is no name is likely the secret itself, by a $ too many.
  const isName = /^[A-Z]{1,12}(?:_[A-Z\d]{1,12}){0,6}$/.test(name);
  const state = value === undefined ? 'not set' : 'empty';
  throw new CannotRun(
    isName
      ? `The variable ${name} is ${state}.`
      : `${flag} takes a variable’s name with no $, and that one is ${state}.`,
  );
}

async function fromFile(path: string, isFlag: boolean): Promise<KeyInput> {
  const what = isFlag ? '--key takes a file, never the key itself (use --key-env NAME), and that file' : undefined;
  const bytes = await readBytes(path, what);
  const { openKeyFile } = await import('@/core/keys/read/key-file');
  const key = await openKeyFile(bytes, basename(path));
  if (key.refusedFileSize) return key;
  if (key.text === '') throw new CannotRun('The key file is empty.');
  return key;
}

interface Input {
  /** The command's own input comes through the pipe. */
  isPipeTaken?: boolean;
  /** The key is the command's own input, in this file. */
  file?: string;
}

/** Undefined when no key is named. */
export async function readKeyFlags(flags: KeyFlags, { isPipeTaken, file }: Input): Promise<KeyInput | undefined> {
  const { key: path = file, 'key-env': variable, 'key-entry': entry, 'passphrase-env': passphrase } = flags;
  const encoding = choiceOf('--key-encoding', flags['key-encoding'], SECRET_ENCODINGS);
  if (path !== undefined && variable !== undefined) throw new CannotRun('Give --key or --key-env, not both.');
  if (path === '-' && isPipeTaken) throw new CannotRun('The pipe cannot carry both the input and the key.');
  const key =
    path !== undefined
      ? await fromFile(path, path !== file)
      : variable !== undefined && { text: fromVariable('--key-env', variable) };
  if (!key) {
    if (entry ?? encoding ?? passphrase) throw new CannotRun('There is no key: add --key FILE or --key-env NAME.');
    return undefined;
  }
  return {
    ...key,
    ...(encoding && { encoding }),
    ...(entry !== undefined && { entry }),
    ...(passphrase !== undefined && { passphrase: fromVariable('--passphrase-env', passphrase) }),
  };
}
