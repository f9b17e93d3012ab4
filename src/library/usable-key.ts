import { listNames } from '@/core/keys/containers/use-entries';
import type { KeyReading } from '@/core/keys/key-reading';
import { CannotRun } from './cannot-run';

/** The page asks for what a key still lacks, and waits. With nobody to ask, going on would pass a token unchecked. */
export function requireUsable({ keys, findings, entered, container }: KeyReading): void {
  if (entered?.entry !== undefined && !container?.chosen)
    throw new CannotRun(
      container
        ? `The key file has no such entry. It has ${listNames(container.entries)}.`
        : '--key-entry needs a settings file, and the key given is not one.',
    );
  if (keys.length === 0 && findings.some(({ code }) => code === 'key-encrypted'))
    throw new CannotRun(
      'The key is encrypted. Give its passphrase with the command’s --passphrase-env NAME or the library’s passphrase option.',
    );
}

/** A guess is safe for verifying. A token signed with a database's password would give that password away. */
export function requireMeantForSigning({ container }: KeyReading): void {
  const isNamed = container?.entries.some(
    ({ role, unusedBecause }) => !unusedBecause && ['key', 'secret'].includes(role),
  );
  if (container && !container.chosen && !isNamed)
    throw new CannotRun(
      `No entry of this ${container.name} holds a key or a signing secret. Name one with --key-entry.`,
    );
}
