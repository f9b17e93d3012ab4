import Button from '@mui/material/Button';
import { useState } from 'react';
import { download } from '@/components/download';
import { Field } from '@/components/Field';
import { FileButton } from '@/components/FileInput';
import { Notice } from '@/components/Notice';
import { Panel } from '@/components/Panel';
import type { KeyReading } from '@/core/keys/key-reading';
import { writePresets, type PresetsFault } from '@/core/presets/presets-file';
import type { TokenType } from '@/core/token-types/token-type';
import { discardStored, storedText, useStoredPresets } from './preset-storage';
import { usePresets } from './use-presets';

const FILE_NAME = 'claimcheck-presets.json';

function StorageFault({ fault: { kind, reason } }: { fault: PresetsFault }) {
  const [hasCopy, setHasCopy] = useState(false);
  if (kind === 'unavailable') return <Notice tone="warning">Presets are off, because {reason}.</Notice>;

  function keepCopy() {
    download(FILE_NAME, storedText() ?? '');
    setHasCopy(true);
  }

  return (
    <Notice tone="warning">
      <span>
        What this browser has stored cannot be read, because {reason}. It is left as it is, and nothing is saved over
        it.
      </span>
      <span className="row">
        <Button variant="outlined" onClick={keepCopy}>
          Download it
        </Button>
        {kind === 'damaged' && hasCopy && (
          <Button color="error" onClick={discardStored}>
            Discard it and start afresh
          </Button>
        )}
      </span>
    </Notice>
  );
}

/** `reading` is undefined while the key is being read. Nothing is saved until then, as a field might hold it. */
export function Presets({ type, reading }: { type: TokenType; reading: KeyReading | undefined }) {
  const { file, fault } = useStoredPresets();
  const { outcome, save, load, remove, importFile } = usePresets(type, reading);
  const [typed, setTyped] = useState('');
  if (fault)
    return (
      <Panel title="Presets" data-testid="presets">
        <StorageFault fault={fault} />
      </Panel>
    );

  const name = typed.trim();
  const own = file.presets.filter((preset) => preset.type === type.id).sort((a, b) => a.name.localeCompare(b.name));
  const sameName = own.find((preset) => preset.name === name);
  const actions = (
    <>
      <FileButton label="Import presets" onFile={(chosen) => void importFile(chosen)} />
      {file.presets.length > 0 && (
        <Button onClick={() => download(FILE_NAME, writePresets(file))}>Export presets</Button>
      )}
    </>
  );
  return (
    <Panel title="Presets" actions={actions} data-testid="presets">
      {own.map((preset) => (
        <div key={preset.name} className="caption">
          <span className="wrap">{preset.name}</span>
          <span className="row tight">
            <Button variant="outlined" aria-label={`Load ${preset.name}`} onClick={() => load(preset)}>
              Load
            </Button>
            <Button aria-label={`Delete ${preset.name}`} onClick={() => remove(preset)}>
              Delete
            </Button>
          </span>
        </div>
      ))}
      <form
        onSubmit={(event) => {
          event.preventDefault();
          save(name, sameName);
        }}
      >
        <Field
          label="Preset name"
          value={typed}
          placeholder="staging"
          onChange={({ target }) => setTyped(target.value)}
          help="Keeps this form’s values in this browser, without the key or secret."
          actions={
            <Button type="submit" disabled={!name || !reading}>
              {sameName ? 'Replace the preset' : 'Save the preset'}
            </Button>
          }
        />
      </form>
      <div role="status" className="collapses">
        {outcome && (
          <Notice tone={outcome.tone}>
            <div className="caption">
              <span>{outcome.text}</span>
              {outcome.undo && <Button onClick={outcome.undo}>Undo</Button>}
            </div>
          </Notice>
        )}
      </div>
    </Panel>
  );
}
