import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { useState } from 'react';
import { download } from '@/components/download';
import { DownloadButton } from '@/components/DownloadButton';
import { Field } from '@/components/Field';
import { FileButton } from '@/components/FileInput';
import { onFirstClick } from '@/components/first-click';
import { Hint, Row, Spread } from '@/components/layout';
import { Panel } from '@/components/Panel';
import type { KeyReading } from '@/core/keys/key-reading';
import { writePresets, type PresetsFault } from '@/core/presets/presets-file';
import type { TokenType } from '@/core/token-types/token-type';
import { useProfile } from '@/store/profile';
import { discardStored, storedText, useStoredPresets } from './preset-storage';
import { usePresets } from './use-presets';

const FILE_NAME = 'claimcheck-presets.json';

function StorageFault({ fault: { kind, reason } }: { fault: PresetsFault }) {
  const [hasCopy, setHasCopy] = useState(false);
  if (kind === 'unavailable')
    return (
      <Alert severity="warning" data-testid="presets">
        Presets are off, because {reason}.
      </Alert>
    );

  function keepCopy() {
    download(FILE_NAME, storedText() ?? '');
    setHasCopy(true);
  }

  return (
    <Alert severity="warning" data-testid="presets">
      What this browser has stored cannot be read, because {reason}. It is left as it is, and nothing is saved over it.
      <Row sx={{ mt: 1 }}>
        <Button variant="outlined" onClick={keepCopy}>
          Download it
        </Button>
        {kind === 'damaged' && hasCopy && (
          <Button color="error" onClick={discardStored}>
            Discard it and start again
          </Button>
        )}
      </Row>
    </Alert>
  );
}

/** `reading` is undefined while the key is being read. Nothing is saved until then, as a field might hold it. */
export function Presets({ type, reading }: { type: TokenType; reading: KeyReading | undefined }) {
  const { file, fault } = useStoredPresets();
  const { warning, save, load, remove, importFile } = usePresets(type, reading);
  const [typed, setTyped] = useState('');
  const profile = useProfile((state) => state.profile);
  const shipped = profile?.presets?.filter((preset) => preset.type === type.id) ?? [];
  const ofProfile = shipped.map((preset) => (
    <Spread key={preset.name}>
      <span>
        {preset.name} <Hint component="span">from {profile?.name}</Hint>
      </span>
      <Button variant="outlined" aria-label={`Load ${preset.name} from ${profile?.name}`} onClick={() => load(preset)}>
        Load
      </Button>
    </Spread>
  ));
  if (fault)
    return (
      <>
        {shipped.length > 0 && <Panel title="Presets">{ofProfile}</Panel>}
        <StorageFault fault={fault} />
      </>
    );

  const name = typed.trim();
  const own = file.presets.filter((preset) => preset.type === type.id).sort((a, b) => a.name.localeCompare(b.name));
  const sameName = own.find((preset) => preset.name === name);
  const actions = (
    <>
      <FileButton label="Import presets" onFile={(chosen) => void importFile(chosen)} />
      {file.presets.length > 0 && (
        <DownloadButton name={FILE_NAME} text={writePresets(file)}>
          Export presets
        </DownloadButton>
      )}
    </>
  );
  return (
    <Panel title="Presets" actions={actions} data-testid="presets">
      {ofProfile}
      {own.map((preset) => (
        <Spread key={preset.name}>
          <span>{preset.name}</span>
          <Row>
            <Button variant="outlined" aria-label={`Load ${preset.name}`} onClick={() => load(preset)}>
              Load
            </Button>
            <Button aria-label={`Delete ${preset.name}`} onClick={onFirstClick(() => remove(preset))}>
              Delete
            </Button>
          </Row>
        </Spread>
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
          onChange={setTyped}
          help="Keeps this form’s values in this browser, without the key or secret."
          actions={
            <Button type="submit" disabled={!name || !reading}>
              {sameName ? 'Replace the preset' : 'Save the preset'}
            </Button>
          }
        />
      </form>
      <div role="status">{warning && <Alert severity={warning.tone}>{warning.text}</Alert>}</div>
    </Panel>
  );
}
