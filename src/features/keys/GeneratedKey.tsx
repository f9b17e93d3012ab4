import Button from '@mui/material/Button';
import { useKeyReading } from '@/components/hooks/use-key-reading';
import { Hint } from '@/components/layout';
import { LoadFailure } from '@/components/LoadFailure';
import { SecretBlock } from '@/components/SecretBlock';
import { UnsavedKey } from '@/components/UnsavedKey';
import { isSecret, type Key } from '@/core/keys/key';
import { useKey } from '@/store/workspace';
import { KeyCard } from './KeyCard';
import { GENERATED } from './places';

/** Above the page's other keys, which can push the new key's card far down. */
export function UnsavedGeneratedKey() {
  const input = useKey(GENERATED);
  return input.text && <UnsavedKey input={input} isSecret={input.encoding !== undefined} />;
}

export function GeneratedKey({ addAction }: { addAction: (key: Key) => (() => void) | undefined }) {
  const input = useKey(GENERATED);
  const { value: reading, retry } = useKeyReading(input, { encoding: 'text' });
  const key = reading?.keys[0];
  if (!key) return <LoadFailure retry={retry} />;
  const add = addAction(key);
  return (
    <KeyCard
      title="Your new key"
      of={key}
      input={input}
      isOpen
      actions={
        add && (
          <Button variant="outlined" onClick={add}>
            Add it to the JWKS
          </Button>
        )
      }
    >
      <Hint>
        It exists only in this tab. Save {isSecret(key) ? 'it' : 'the private key'} before you close the tab or generate
        another.
      </Hint>
      {isSecret(key) && (
        <SecretBlock
          copyLabel="Copy the secret"
          title={`Private. ${reading.summary}`}
          text={input.text}
          fileName="secret.txt"
        />
      )}
    </KeyCard>
  );
}
