import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import LinearProgress from '@mui/material/LinearProgress';
import { useState } from 'react';
import { Choice } from '@/components/Choice';
import { onFirstClick } from '@/components/first-click';
import { Hint, Row } from '@/components/layout';
import { Panel } from '@/components/Panel';
import { cryptoUnavailable, type KeyInput } from '@/core/keys/key-reading';
import { pkcs8Pem } from '@/core/keys/write/export-key';
import { generateKey, generateSecret, KEY_PAIR_KINDS } from '@/core/keys/write/generate';
import { replaceKey } from '@/store/undo';
import { GENERATED } from './places';

const KINDS = new Map<string, () => Promise<KeyInput> | KeyInput>([
  ...Object.entries(KEY_PAIR_KINDS).map(
    ([name, kind]) => [name, async () => ({ text: await pkcs8Pem(await generateKey(kind)) })] as const,
  ),
  ['Secret, as text', () => ({ text: generateSecret('text', 48), encoding: 'text' })],
  ['Secret, 32 bytes in base64', () => ({ text: generateSecret('base64'), encoding: 'base64' })],
  ['Secret, 64 bytes in hex', () => ({ text: generateSecret('hex', 64), encoding: 'hex' })],
]);

export function Generator() {
  const [kind, setKind] = useState('RSA 2048');
  const [state, setState] = useState<'working' | 'failed'>();

  async function generate() {
    setState('working');
    try {
      const key = await KINDS.get(kind)?.();
      if (key) replaceKey(GENERATED, key, 'The new key replaced the one that you generated before.');
      setState(undefined);
    } catch {
      setState('failed');
    }
  }

  return (
    <Panel title="Generate">
      <Hint>A new key pair or secret, made in this tab. A key pair comes with its public JWKS, ready to publish.</Hint>
      <Row sx={{ alignItems: 'end' }}>
        <Choice label="Kind" value={kind} options={[...KINDS.keys()].map((name) => [name, name])} onChange={setKind} />
        <Button
          variant="outlined"
          size="medium"
          disabled={state === 'working' || Boolean(cryptoUnavailable())}
          onClick={onFirstClick(generate)}
        >
          Generate
        </Button>
      </Row>
      {state === 'working' && <LinearProgress aria-label="Generating the key" />}
      {state === 'failed' && (
        <Alert severity="error" role="alert">
          This browser does not support that algorithm. Choose another kind, or use a newer browser.
        </Alert>
      )}
    </Panel>
  );
}
