import { mdiDeleteOutline } from '@mdi/js';
import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Card from '@mui/material/Card';
import IconButton from '@mui/material/IconButton';
import Stack from '@mui/material/Stack';
import ToggleButton from '@mui/material/ToggleButton';
import ToggleButtonGroup from '@mui/material/ToggleButtonGroup';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { Field } from '@/components/Field';
import { onFirstClick } from '@/components/first-click';
import { Icon } from '@/components/Icon';
import { Row, Hint } from '@/components/layout';
import { show, valueAsText, type Json } from '@/core/basics/json';
import { capitalise } from '@/core/basics/words';
import { singular } from '@/core/policy/try-policy';
import { readVariable, type Variable } from '@/core/policy/variables';
import { awaitsCondition, type DataRow, type VisualResource } from '@/core/policy/visual-policy';
import { offerUndo } from '@/store/undo';
import { VariableControls } from './VariableControls';

interface Props {
  resource: VisualResource;
  /** With no policy nothing is denied, so no choice is shown as made. */
  hasPolicy: boolean;
  hasPermissions: boolean;
  /** What leaving the resource out means. */
  omittedLabel: string;
  onChange: (resource: VisualResource) => void;
  onSample: (variable: Variable) => void;
}

function Conditions({ resource, onChange, onSample }: Pick<Props, 'resource' | 'onChange' | 'onSample'>) {
  const { rows, id, kept } = resource;
  const setRow = (index: number, row: DataRow) => onChange({ ...resource, rows: rows.with(index, row) });
  const setId = (text: string) => onChange({ ...resource, id: text || undefined });
  /** A variable's field holds its sample. */
  function fieldFor(value: Json | undefined, setValue: (text: string) => void, hint?: string) {
    const variable = readVariable(value);
    if (!variable) return { value: valueAsText(value), hint, onChange: setValue };
    return {
      value: variable.sample,
      hint: 'sample',
      isInvalid: variable.sample.trim() === '',
      onChange: (sample: string) => onSample({ ...variable, sample }),
    };
  }
  function removeRow(index: number) {
    onChange({ ...resource, rows: rows.toSpliced(index, 1) });
    offerUndo(`Row ${index + 1} of ${resource.name} was removed.`, () => onChange(resource));
  }
  return (
    <>
      <Stack spacing={0.5}>
        <Field label="id" {...fieldFor(id, setId, 'optional')} />
        {id !== undefined && (
          <VariableControls about={`${singular(resource.name)} id`} label="Variable name" value={id} onChange={setId} />
        )}
      </Stack>
      {rows.map((row, index) => {
        const isRepeat = row.name !== '' && rows.some((other, position) => position > index && other.name === row.name);
        const setValue = (value: string) => setRow(index, { ...row, value });
        return (
          <Stack key={index} spacing={0.5}>
            <Stack direction="row" spacing={1} sx={{ alignItems: 'end' }}>
              <Field
                label={`custom_data name ${index + 1}`}
                value={row.name}
                isInvalid={isRepeat}
                help={isRepeat && 'A later row has this name, and replaces this one.'}
                onChange={(text) => setRow(index, { ...row, name: text })}
              />
              <Field
                label={`Value ${index + 1}`}
                {...fieldFor(row.value, setValue, typeof row.value === 'string' ? undefined : 'not text')}
              />
              <IconButton
                title={`Remove row ${index + 1}`}
                onClick={onFirstClick(() => removeRow(index))}
                sx={{ mb: 0.5 }}
              >
                <Icon path={mdiDeleteOutline} />
              </IconButton>
            </Stack>
            <VariableControls
              about={row.name}
              label={`Variable name ${index + 1}`}
              value={row.value}
              onChange={setValue}
            />
          </Stack>
        );
      })}
      <Row>
        <Button onClick={() => onChange({ ...resource, rows: [...rows, { name: '', value: '' }] })}>
          Add a custom_data row
        </Button>
      </Row>
      {awaitsCondition(resource) && (
        <Alert severity="info">
          Enter an id or a row. Until then {resource.name} is left out, because an empty filter would allow all.
        </Alert>
      )}
      {Object.keys(kept).length > 0 && (
        <Hint>
          Also kept, and editable in the JSON: <code>{show(kept)}</code>
        </Hint>
      )}
    </>
  );
}

const toActions = (text: string) =>
  text
    .split(',')
    .map((action) => action.trim())
    .filter(Boolean);

function Permissions({ resource, onChange }: Pick<Props, 'resource' | 'onChange'>) {
  // A list cannot hold the comma that was just typed.
  const [typed, setTyped] = useState('');
  const listed = resource.permissions?.join(', ') ?? '';
  return (
    <Field
      label="permissions"
      hint="optional"
      value={toActions(typed).join(', ') === listed ? typed : listed}
      help="Actions, separated by commas. The vendor’s examples use only read."
      onChange={(text) => {
        setTyped(text);
        onChange({
          ...resource,
          permissions: toActions(text).length > 0 ? toActions(text) : undefined,
        });
      }}
    />
  );
}

export function ResourceEditor({ resource, hasPolicy, hasPermissions, omittedLabel, onChange, onSample }: Props) {
  function setAccess(access: VisualResource['access'] | null) {
    const needsRow = access === 'matching' && awaitsCondition({ ...resource, access }) && resource.rows.length === 0;
    if (access) onChange({ ...resource, access, rows: needsRow ? [{ name: '', value: '' }] : resource.rows });
  }
  return (
    <Card component="fieldset" sx={{ m: 0, p: 1.5, pt: 0.5, minWidth: 0 }}>
      <Typography component="legend" variant="h3" sx={{ px: 0.5 }}>
        {capitalise(resource.name)}
      </Typography>
      <Stack>
        <ToggleButtonGroup
          exclusive
          fullWidth
          size="small"
          color="primary"
          value={hasPolicy ? resource.access : null}
          onChange={(_, access: VisualResource['access'] | null) => setAccess(access)}
        >
          <ToggleButton value="none">{omittedLabel}</ToggleButton>
          <ToggleButton value="all">All</ToggleButton>
          <ToggleButton value="matching">Only matching</ToggleButton>
        </ToggleButtonGroup>
        {resource.access === 'matching' && <Conditions resource={resource} onChange={onChange} onSample={onSample} />}
        {resource.access !== 'none' && (hasPermissions || resource.permissions) && (
          <Permissions resource={resource} onChange={onChange} />
        )}
      </Stack>
    </Card>
  );
}
