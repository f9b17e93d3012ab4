import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { Findings } from '@/components/Findings';
import { useKeyReading } from '@/components/hooks/use-key-reading';
import { KeyField } from '@/components/KeyField';
import { Row } from '@/components/layout';
import { Panel } from '@/components/Panel';
import { ANY_KEY_PAIR } from '@/core/keys/check/any-key-pair';
import { haveSamePublicKey, isPrivate, nameKey, type Key } from '@/core/keys/key';
import { useKey } from '@/store/workspace';
import { SECOND } from './places';

function Pairing({ second, keys }: { second: Key; keys: Key[] }) {
  const match = keys.find((key) => haveSamePublicKey(key, second));
  if (!match)
    return (
      <Alert severity="warning">
        Not a pair: this key does not match {keys.length > 1 ? 'any of the keys' : 'the key'} above.
      </Alert>
    );
  const relation = isPrivate(match) === isPrivate(second) ? 'the same key' : 'a pair';
  return (
    <Alert severity="success">
      {nameKey(match)} above and this one are {relation}.
    </Alert>
  );
}

export function SecondKey({ keys, addAction }: { keys: Key[]; addAction: (key: Key) => (() => void) | undefined }) {
  const { value, latest } = useKeyReading(useKey(SECOND), ANY_KEY_PAIR);
  const second = value?.keys[0];
  const add = second && addAction(second);
  return (
    <Panel title="Compare or add another key">
      <KeyField
        place={SECOND}
        label="Another key"
        fileLabel="Open another key"
        reading={latest}
        placeholder="A private or public key, to see whether it matches the one above"
      />
      <div role="status">{second && keys.length > 0 && <Pairing second={second} keys={keys} />}</div>
      <Findings findings={value?.findings ?? []} />
      {add && (
        <Row>
          <Button variant="outlined" onClick={add}>
            Add its public key to the JWKS
          </Button>
        </Row>
      )}
    </Panel>
  );
}
