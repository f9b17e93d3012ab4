import { memo, useState, type ReactNode } from 'react';
import { LIMITS } from '@/core/basics/limits';
import { canSign } from '@/core/keys/key';
import type { KeyInput, KeyReading } from '@/core/keys/key-reading';
import { secretInUse } from '@/core/sign/secret-in-use';
import { SECRET_ENCODINGS, type SecretEncoding } from '@/core/vocabulary/secret-forms';
import { whileReading } from '@/store/file-reads';
import { replaceKey } from '@/store/undo';
import { setKey, useKey } from '@/store/workspace';
import { Choice } from './Choice';
import { Field, type FieldProps } from './Field';
import { bytesOf, DropZone, FileButton } from './FileInput';
import { ShowButton } from './Icon';
import { Hint, Spread } from './layout';
import { onDemand } from './on-demand';

const EntryChoice = onDemand(async () => (await import('./EntryChoice')).EntryChoice, null);
const FetchIssuerKeys = onDemand(async () => (await import('./FindIssuerKeys')).FetchIssuerKeys, null);

interface Props extends Pick<
  FieldProps,
  'placeholder' | 'rows' | 'isInvalid' | 'actions' | 'help' | 'inputRef' | 'testId'
> {
  /** Where the workspace keeps it. */
  place: string;
  label?: string;
  fileLabel?: string;
  /** The latest reading, which may lag a keystroke behind. */
  reading: KeyReading | undefined;
  /** How a secret is read until the user chooses. Left out, the field takes no secrets. */
  defaultEncoding?: SecretEncoding;
  /** False where a secret cannot matter, which hides the choice of how to read one. */
  takesSecret?: boolean;
  /** Draws the text with its private values hidden or not. Without it, the whole text is masked. */
  draw?: (isHidden: boolean) => ReactNode;
}

const ENCODING_OPTIONS = SECRET_ENCODINGS.map((encoding) => [encoding, encoding] as const);

/** Judged on the text too, so that a secret pasted over a public key is masked before it is read. */
function isSurelyPublic(text: string, reading: KeyReading | undefined): boolean {
  const looksPublic =
    /PUBLIC KEY|CERTIFICATE|"(?:kty|keys|jwks_uri)"/.test(text) &&
    !/PRIVATE|\b(?:d|p|q|dp|dq|qi|k|priv)\\*["']?\s?:/.test(text);
  // A file of settings holds secrets beside its public key, and only its reading tells.
  const isAlone = reading?.entered?.text === text || /^(?:-----[^]*-----|\{\s*"(?:keys|kty)"[^]*)$/.test(text.trim());
  return looksPublic && isAlone && !reading?.container && !reading?.keys.some(canSign);
}

async function readKeyFile(file: File, before: KeyInput): Promise<KeyInput> {
  if (file.size > LIMITS.paste) return { ...before, refusedFileSize: file.size };
  try {
    const { openKeyFile } = await import('@/core/keys/read/key-file');
    const opened = await openKeyFile(await bytesOf(file), file.name);
    if (opened.refusedFileSize) return { ...before, refusedFileSize: file.size };
    return { encoding: before.encoding, ...opened };
  } catch {
    return { ...before, fileNote: 'The file could not be opened. Try again, or paste its text.' };
  }
}

export const KeyField = memo(function KeyField({
  place,
  label = 'Secret or key',
  fileLabel = 'Open key file',
  reading,
  defaultEncoding,
  takesSecret = true,
  rows = 3,
  actions,
  draw,
  ...field
}: Props) {
  const input = useKey(place);
  const [isRevealed, setRevealed] = useState(false);
  const isMaskable = input.text !== '' && !isSurelyPublic(input.text, reading);
  const isHidden = isMaskable && !isRevealed;
  const onFile = (file: File) =>
    void whileReading(async () =>
      replaceKey(place, await readKeyFile(file, input), 'The file replaced the key that was here.'),
    );
  const { container, discovery } = (input.text && reading) || {};
  const holdsSecret = reading?.secret ?? container?.entries.some(({ role }) => role !== 'key');
  const offersEncoding = takesSecret && defaultEncoding && input.text !== '' && holdsSecret;
  const { encoding, entry } = input;
  const entrysEncoding = container && reading && secretInUse(reading)?.encoding;

  return (
    <DropZone onFile={onFile}>
      <Field
        {...field}
        label={label}
        rows={rows}
        value={input.text}
        isMasked={isHidden && !draw}
        picture={draw?.(isHidden)}
        onChange={(text) => setKey(place, { text, encoding, entry: text ? entry : undefined })}
        actions={
          <>
            {isMaskable && <ShowButton isShown={isRevealed} onChange={setRevealed} />}
            <FileButton label={fileLabel} onFile={onFile} />
            {actions}
          </>
        }
      />
      {(offersEncoding || input.text) && (
        <Spread sx={{ rowGap: 1.5, alignItems: 'start' }}>
          <Hint data-testid="key-summary" sx={{ overflowWrap: 'anywhere', width: container && '100%' }}>
            {input.text && reading?.summary} {input.fileNote && `· ${input.fileNote}`}
          </Hint>

          {container && <EntryChoice file={container} onChange={(entry) => setKey(place, { ...input, entry })} />}
          {offersEncoding && (
            <Choice
              label="Read secret as"
              value={encoding ?? entrysEncoding ?? defaultEncoding}
              options={ENCODING_OPTIONS}
              onChange={(encoding) => setKey(place, { ...input, encoding: encoding as SecretEncoding })}
            />
          )}
        </Spread>
      )}
      {discovery && <FetchIssuerKeys discovery={discovery} place={place} />}
      {input.text && reading?.isEncrypted && (
        <Field
          label="Passphrase"
          placeholder="The key’s passphrase"
          value={input.passphrase ?? ''}
          isMasked={!isRevealed}
          onChange={(passphrase) => setKey(place, { ...input, passphrase })}
        />
      )}
    </DropZone>
  );
});
