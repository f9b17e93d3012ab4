import Button from '@mui/material/Button';
import { Panel } from '@/components/Panel';
import { onFirstClick } from '@/components/first-click';
import { Hint, Row } from '@/components/layout';
import { KEYS } from '@/store/navigation';
import { showToast } from '@/store/toast';
import { replaceKey } from '@/store/undo';
import { KEY_EXAMPLES } from './examples';

async function open(make: () => Promise<string>) {
  const text = await make().catch(() => undefined);
  if (!text) return showToast('This browser cannot make a test key.');
  replaceKey(KEYS, { text }, 'The example replaced the key that was here.');
}

export function KeyExamples({ onOpen }: { onOpen: () => void }) {
  return (
    <Panel title="Try an example">
      <Hint>Each one uses test keys that are made in this tab.</Hint>
      <Row>
        {KEY_EXAMPLES.map(([name, make]) => (
          <Button key={name} variant="outlined" onClick={onFirstClick(() => open(make).then(onOpen))}>
            {name}
          </Button>
        ))}
      </Row>
    </Panel>
  );
}
