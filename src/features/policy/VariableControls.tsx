import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { Field } from '@/components/Field';
import { Row } from '@/components/layout';
import { valueAsText, type Json } from '@/core/basics/json';
import { isVariableName, readVariable, suggestName, writeVariable } from '@/core/policy/variables';

const TIED_TO_VALUE = { pl: 1.5, pt: 0.5, borderLeft: 2, borderColor: 'divider' };

interface Props {
  /** What the value is matched against, from which a name is suggested. */
  about: string;
  label: string;
  value: Json | undefined;
  onChange: (value: string) => void;
}

/** Turns a value into a variable whose sample it is, and back. */
export function VariableControls({ about, label, value, onChange }: Props) {
  const variable = readVariable(value);
  const make = () => onChange(writeVariable({ name: suggestName(about), sample: valueAsText(value) }));
  const toggle = variable ? () => onChange(variable.sample) : make;
  const isInvalid = variable && !isVariableName(variable.name);
  // One button for both ways, so that the keyboard's focus stays on it.
  return (
    <Stack
      direction="row"
      spacing={1}
      sx={{ alignItems: 'end', justifyContent: 'end', ...(variable && TIED_TO_VALUE) }}
    >
      {variable && (
        <Field
          label={label}
          value={variable.name}
          isInvalid={isInvalid}
          hint={isInvalid ? 'a letter, then letters, digits or _' : undefined}
          onChange={(name) => onChange(writeVariable({ ...variable, name: name.replace(/[{}=]/g, '') }))}
        />
      )}
      <Row sx={{ flexShrink: 0, pb: variable ? 0.5 : 0 }}>
        <Button onClick={toggle}>{variable ? 'Use a fixed value' : 'Make the value a variable'}</Button>
      </Row>
    </Stack>
  );
}
