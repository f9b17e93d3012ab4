import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { useEffect, useEffectEvent, useState } from 'react';
import { CATALOGUE } from '@/catalogue/catalogue';
import { Field } from '@/components/Field';
import { DropZone, FilesButton } from '@/components/FileInput';
import { currentSecond } from '@/components/hooks/use-now';
import { Row } from '@/components/layout';
import { Panel } from '@/components/Panel';
import { addToProfile } from '@/core/learn/add-to-profile';
import type { Sample } from '@/core/learn/sample';
import { chunksOfBlob } from '@/core/scan/files/source';
import { takeHandedSample } from '@/store/handed-sample';
import { useText } from '@/store/workspace';
import { exampleTokens } from './example';
import { currentText, replaceText } from './profile-text';

/** These are read on the page's own thread. Scan has a worker for larger ones. */
const MOST_BYTES = 10 * 1024 * 1024;

export function DraftType({ isEmpty, onExample }: { isEmpty: boolean; onExample: (token: string) => void }) {
  const [tokens, setTokens] = useText('profile-tokens');
  const [outcome, setOutcome] = useState<{ remarks: string[]; isAdded?: boolean }>();
  const [isBusy, setBusy] = useState(false);

  function add(sample: Sample, problems: string[] = []) {
    const { text, remarks } = addToProfile(currentText(), sample, CATALOGUE);
    if (text) replaceText(text, 'Added the draft to the profile.');
    setOutcome({ remarks: [...problems, ...remarks], isAdded: Boolean(text) });
  }

  async function read(files: File[]) {
    setBusy(true);
    try {
      const { readSample } = await import('@/core/learn/read-sample');
      const sources = files.map((file) => ({ name: file.name, size: file.size, chunks: chunksOfBlob(file) }));
      const { sample, problems, isTooLarge } = await readSample(sources, CATALOGUE, currentSecond(), {
        log: MOST_BYTES,
      });
      if (isTooLarge)
        setOutcome({ remarks: ['That is too large for this page. Open it on Scan, and draft the type from there.'] });
      else add(sample, problems);
    } catch {
      setOutcome({ remarks: ['The tokens could not be read. Check your connection, and try again.'] });
    } finally {
      setBusy(false);
    }
  }

  async function showExample() {
    const { working, faulty } = await exampleTokens(currentSecond());
    setTokens(working.join('\n'));
    add({ tokens: working, failing: 0, unread: 0 });
    onExample(faulty);
  }

  const addHanded = useEffectEvent(add);
  useEffect(() => {
    const sample = takeHandedSample();
    // After the first paint, since a large sample takes a moment.
    if (sample) setTimeout(() => addHanded(sample));
  }, []);

  return (
    <Panel
      title="Draft a type"
      actions={<FilesButton label="Open log file" takes="files" onFiles={(files) => void read(files)} />}
    >
      <DropZone onFile={(file) => void read([file])}>
        <Field
          label="Working tokens"
          rows={4}
          value={tokens}
          onChange={setTokens}
          placeholder="Paste tokens that are accepted, or a log that holds them."
          help="Tokens of several users give a better draft. Users’ names and IDs are left out, but read it before you share it."
        />
      </DropZone>
      <Row>
        <Button
          variant="outlined"
          disabled={!tokens.trim()}
          loading={isBusy}
          onClick={() => void read([new File([tokens], 'The text')])}
        >
          Draft a type
        </Button>
        {isEmpty && !tokens && <Button onClick={() => void showExample()}>Show an example</Button>}
      </Row>
      {outcome && (
        <Alert severity={outcome.isAdded ? 'info' : 'warning'} data-testid="draft-remarks">
          {outcome.remarks.map((remark, index) => (
            <div key={index}>{remark}</div>
          ))}
        </Alert>
      )}
    </Panel>
  );
}
