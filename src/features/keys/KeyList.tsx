import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { useState } from 'react';
import { Badge } from '@/components/Badge';
import { onFirstClick } from '@/components/first-click';
import { Hint, Row } from '@/components/layout';
import { nameKey, type Key } from '@/core/keys/key';
import type { KeyInput, KeyReading } from '@/core/keys/key-reading';
import { keyAsText, removeKey } from '@/core/keys/write/edit-key-set';
import { KeyCard } from './KeyCard';
import { useCurrentSigner } from './use-current-signer';

const FIRST_SHOWN = 20;

interface Props {
  reading: KeyReading;
  input: KeyInput;
  replace: (text: string, note: string) => void;
}

export function KeyList({ reading, input, replace }: Props) {
  const { hasToken, signer, isPending } = useCurrentSigner(reading);
  const [questioned, setQuestioned] = useState<Key>();
  const [shown, setShown] = useState(FIRST_SHOWN);
  const { keys, isSet } = reading;
  const remove = async (key: Key) => replace(await removeKey(reading, key.index ?? 0), `${nameKey(key)} was removed.`);

  return (
    <>
      {keys.length > 0 && !signer && !isPending && (
        <Hint>
          {hasToken
            ? 'No key here verifies the token in the inspector.'
            : 'Paste a token in the inspector to see which key verifies it.'}
        </Hint>
      )}
      {keys
        .filter((key, position) => position < shown || key === signer)
        .map((key, position) => (
          <KeyCard
            key={position}
            title={nameKey(key)}
            of={key}
            isOpen={keys.length === 1 && !isSet}
            input={keys.length === 1 && !isSet ? input : { text: keyAsText(key) }}
            actions={
              <>
                {key === signer && <Badge tone="success">Verifies the current token</Badge>}
                {isSet && (
                  <Button
                    disabled={isPending}
                    aria-label={`Remove ${nameKey(key)}`}
                    onClick={onFirstClick(() => (key === signer ? setQuestioned(key) : remove(key)))}
                  >
                    Remove
                  </Button>
                )}
              </>
            }
          >
            {key === questioned && (
              <Alert severity="warning" role="alert">
                This key verifies the current token. If you remove it, every token signed with it will be rejected. Move
                your signer to a new key first.
                <Row sx={{ mt: 1 }}>
                  <Button variant="outlined" color="error" onClick={onFirstClick(() => remove(key))}>
                    Remove it anyway
                  </Button>
                  <Button onClick={() => setQuestioned(undefined)}>Keep it</Button>
                </Row>
              </Alert>
            )}
          </KeyCard>
        ))}
      {shown < keys.length && (
        <Button onClick={() => setShown(shown + 100)}>Show more of the {keys.length} keys</Button>
      )}
    </>
  );
}
