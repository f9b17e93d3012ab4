import Alert from '@mui/material/Alert';
import { useCallback, useState } from 'react';
import { Choice } from '@/components/Choice';
import { CodeBlock } from '@/components/CodeBlock';
import { useAsync } from '@/components/hooks/use-async';
import { ShowButton } from '@/components/Icon';
import { Row } from '@/components/layout';
import { LoadFailure } from '@/components/LoadFailure';
import type { Key } from '@/core/keys/key';
import { formatsFor, type KeyFormat } from '@/core/keys/write/export-key';

function Exported({ of: key, format }: { of: Key; format: KeyFormat }) {
  const { value: text, retry } = useAsync(useCallback(() => format.write(key), [format, key]));
  return text ? (
    <CodeBlock title={format.name} text={text} fileName={format.fileName} />
  ) : (
    <LoadFailure retry={retry} />
  );
}

export function KeyExport({ of: key }: { of: Key }) {
  const formats = formatsFor(key);
  const [name, setName] = useState('');
  const [revealed, setRevealed] = useState<Key>();
  const format = formats.find((candidate) => candidate.name === name) ?? formats[0];
  const isHidden = format?.isPrivate && revealed !== key;
  if (!format) return null;
  return (
    <>
      <Row sx={{ alignItems: 'end' }}>
        <Choice
          label="Export as"
          value={format.name}
          options={formats.map((option) => [option.name, option.name])}
          onChange={setName}
        />
        {format.isPrivate && (
          <ShowButton
            what="the private key"
            isShown={!isHidden}
            onChange={(isShown) => setRevealed(isShown ? key : undefined)}
          />
        )}
      </Row>
      {format.isPrivate && (
        <Alert severity="warning">
          <b>Private.</b> Whoever has this can sign as you. Never publish it or paste it into a portal.
        </Alert>
      )}
      {!isHidden && <Exported of={key} format={format} />}
    </>
  );
}
