import { mdiPlus } from '@mdi/js';
import Button from '@mui/material/Button';
import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import { Field } from '@/components/Field';
import { bytesOf, DropZone, FileButton } from '@/components/FileInput';
import { Icon } from '@/components/Icon';
import { Row } from '@/components/layout';
import { LIMITS } from '@/core/basics/limits';
import { decodeTextFile } from '@/core/basics/text-file';
import { whileReading } from '@/store/file-reads';
import { replaceWorkingExample } from '@/store/inspector';
import { showToast } from '@/store/toast';
import { updateInspector, useWorkspace } from '@/store/workspace';
import type { Inspection } from './use-inspection';

const ID = 'working-example';

/** The field is open once it has a text, even an empty one. */
const unfold = () => updateInspector({ works: useWorkspace.getState().inspector.works ?? '' });

export function goToWorkingExample(): void {
  flushSync(unfold);
  document.querySelector<HTMLElement>(`#${ID} textarea`)?.focus();
}

const onFile = (file: File) =>
  void whileReading(async () => {
    if (file.size > LIMITS.paste) showToast('That file is too large. Give only the working token, or its request.');
    else replaceWorkingExample(decodeTextFile(await bytesOf(file)));
  });

function remove() {
  flushSync(() => replaceWorkingExample(undefined));
  document.querySelector<HTMLElement>(`#${ID} button`)?.focus();
}

export function WorkingExampleField({ inspection: { input, report } }: { inspection: Inspection }) {
  const isAskedFor = report?.nextStep?.kind === 'working-example';
  useEffect(() => {
    if (isAskedFor) unfold();
  }, [isAskedFor]);

  return (
    <div id={ID}>
      <DropZone onFile={onFile}>
        {input.works === undefined ? (
          <Row>
            <Button
              color="inherit"
              aria-expanded={false}
              endIcon={<Icon path={mdiPlus} />}
              onClick={goToWorkingExample}
              sx={{ ml: -1.25 }}
            >
              Working example
            </Button>
          </Row>
        ) : (
          <Field
            label="Working example"
            rows={5}
            value={input.works}
            onChange={(works) => updateInspector({ works })}
            placeholder="Paste a token that is accepted, with its request if you have it. Or drop a file."
            actions={
              <>
                {!isAskedFor && <Button onClick={remove}>Remove</Button>}
                <FileButton label="Open example file" onFile={onFile} />
              </>
            }
          />
        )}
      </DropZone>
    </div>
  );
}
