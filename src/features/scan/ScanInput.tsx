import { useEffect, type ClipboardEvent, type DragEvent } from 'react';
import { Field } from '@/components/Field';
import { DropZone } from '@/components/FileInput';
import { Findings } from '@/components/Findings';
import { useKeyReading } from '@/components/hooks/use-key-reading';
import { KeyField } from '@/components/KeyField';
import { Columns } from '@/components/layout';
import { Panel } from '@/components/Panel';
import { useKey, useText } from '@/store/workspace';
import { droppedFiles, LogButton } from './LogFiles';
import { isSameProfile, useScanProfile } from './scan-profile';
import { environmentUnder, forgetScan, scanFiles, startScan, useScanSession } from './scan-session';
import type { NamedFile } from './scanner.worker';
import { SentTo } from './SentTo';
import { TimeControls } from './TimeControls';

export const SCAN = 'scan';

const PASTED = 'Pasted text';
const TYPING_PAUSE = 300;
/** A text area freezes the page well before the scanner would notice. */
const LONGEST_SHOWN_PASTE = 200_000;

export function ScanInput() {
  const key = useKey(SCAN);
  const reading = useKeyReading(key, { encoding: 'text' }).latest;
  const [text, setText] = useText('log');
  const times = useScanSession((session) => session.times);
  const team = useScanProfile();
  const scan = (files: NamedFile[]) => scanFiles(files, key);
  const scanText = (name: string, content: string) => scan([{ name, file: new Blob([content]) }]);

  useEffect(() => {
    const timer = setTimeout(() => {
      const { inputs } = useScanSession.getState();
      if (!inputs) return;
      if (inputs.key !== key || inputs.times !== times || !isSameProfile(inputs.team, team))
        startScan({ ...inputs, key, times, team, environment: environmentUnder(team) });
    }, TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [key, times, team]);

  // The tour opens this page with a log in the field.
  useEffect(() => {
    if (text && !useScanSession.getState().inputs) scanText(PASTED, text);
  });

  function onType(typed: string) {
    setText(typed);
    if (typed) scanText(PASTED, typed);
    else if (useScanSession.getState().inputs?.files[0]?.name === PASTED) forgetScan();
  }

  function onPaste(event: ClipboardEvent) {
    const pasted = event.clipboardData.getData('text');
    if (pasted.length <= LONGEST_SHOWN_PASTE) return;
    event.preventDefault();
    scanText(`${PASTED}, too long to show in the field,`, pasted);
  }

  function onDrop(event: DragEvent) {
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    void droppedFiles(event).then(scan);
  }

  return (
    <Columns isEven>
      <Panel onPaste={onPaste} onDrop={onDrop} sx={{ alignSelf: 'stretch' }}>
        {/* The zone would hand over the first file only, so the panel takes the drop. */}
        <DropZone onFile={() => undefined}>
          <Field
            label="Log text"
            rows={3}
            value={text}
            onChange={onType}
            actions={
              <>
                <LogButton isFolder onFiles={scan} />
                <LogButton onFiles={scan} />
              </>
            }
            placeholder="Paste log lines, or drop files or a folder: text, JSON, CSV, XML, HAR, .saz, .zip, .gz or .tar.gz"
          />
        </DropZone>
        <TimeControls />
        <SentTo />
      </Panel>
      <Panel sx={{ alignSelf: 'stretch' }}>
        <KeyField
          place={SCAN}
          reading={reading}
          defaultEncoding="text"
          placeholder="Optional: verifies every token whose algorithm matches this key"
        />
        <Findings findings={reading?.findings ?? []} />
      </Panel>
    </Columns>
  );
}
