import FormControl from '@mui/material/FormControl';
import FormLabel from '@mui/material/FormLabel';
import NativeSelect from '@mui/material/NativeSelect';
import OutlinedInput from '@mui/material/OutlinedInput';
import { type ReactNode, useId } from 'react';

export type Option = readonly [value: string, label: string];

interface Props {
  label: string;
  value: string;
  options: readonly Option[];
  onChange: (value: string) => void;
}

/** The browser's own list, which suits a phone and needs no popup code. */
export function OptionList({ options, onChange, ...select }: Omit<Props, 'label'> & { id: string }) {
  return (
    <NativeSelect
      {...select}
      variant="outlined"
      input={<OutlinedInput />}
      onChange={({ target }) => onChange(target.value)}
    >
      {options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </NativeSelect>
  );
}

/** A labelled control that is only as wide as it needs to be. */
export function Compact({ label, children }: { label: string; children: (id: string) => ReactNode }) {
  const id = useId();
  return (
    <FormControl size="small" sx={{ minWidth: `min(100%, ${label.length + 4}ch)`, maxWidth: '100%' }}>
      <FormLabel htmlFor={id} sx={{ mb: 0.5 }}>
        {label}
      </FormLabel>
      {children(id)}
    </FormControl>
  );
}

export const Choice = ({ label, ...list }: Props) => (
  <Compact label={label}>{(id) => <OptionList id={id} {...list} />}</Compact>
);
