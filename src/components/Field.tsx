import FormControl from '@mui/material/FormControl';
import FormHelperText from '@mui/material/FormHelperText';
import FormLabel from '@mui/material/FormLabel';
import OutlinedInput, { type OutlinedInputProps } from '@mui/material/OutlinedInput';
import { styled } from '@mui/material/styles';
import { type ReactNode, type Ref, useId } from 'react';
import { type Option, OptionList } from './Choice';
import { useUndo } from './hooks/use-undo';
import { Spread, Row, Hint } from './layout';
import { TextArea } from './TextArea';

/** Keeps what is typed away from spell-checkers, translators, autofill and password managers, some of which upload it. */
export const PRIVATE_INPUT = {
  spellCheck: false,
  autoComplete: 'off',
  autoCorrect: 'off',
  autoCapitalize: 'off',
  translate: 'no',
  'data-1p-ignore': true,
  'data-lpignore': true,
  'data-gramm': false,
} as const;

const TextInput = styled(OutlinedInput)(({ theme }) => ({
  '& input': { padding: theme.spacing(1, 1.5), font: '0.8125rem/1.5 var(--mono)', height: 'auto' },
  '& [data-masked=true]:not(:placeholder-shown)': { WebkitTextSecurity: 'disc' },
}));

export interface FieldProps {
  /** The field's accessible name. */
  label: string;
  /** A plain name, for a label that is a claim's or a parameter's. */
  title?: string;
  hint?: string;
  actions?: ReactNode;
  help?: ReactNode;
  name?: string;
  testId?: string;
  value: string;
  onChange: (text: string) => void;
  onBlur?: () => void;
  inputRef?: Ref<HTMLTextAreaElement>;
  placeholder?: string;
  isInvalid?: boolean;
  isMasked?: boolean;
  suggestions?: string[];
  /** Makes it a text area. */
  rows?: number;
  /** What a text area shows in place of its text. */
  picture?: ReactNode;
  /** Makes it a list to choose from. */
  options?: readonly Option[];
}

export function Field({ label, title, hint, actions, help, isInvalid, ...control }: FieldProps) {
  const { isMasked, suggestions, rows, picture, options, testId, onChange, ...input } = control;
  const id = useId();
  const undoable = useUndo(input.value, onChange);
  const described = { id, 'aria-describedby': `${id}-title ${id}-help` };
  return (
    <FormControl fullWidth size="small" error={isInvalid}>
      <Spread sx={{ rowGap: 0, mb: 0.5 }}>
        <Row sx={{ alignItems: 'baseline', rowGap: 0 }}>
          {title && <b id={`${id}-title`}>{title}</b>}
          <FormLabel htmlFor={id} sx={title ? { color: 'text.secondary' } : undefined}>
            {title ? <code>{label}</code> : label}
          </FormLabel>
          {hint && <Hint>{hint}</Hint>}
        </Row>
        {actions && <Row sx={{ gap: 0 }}>{actions}</Row>}
      </Spread>
      {options ? (
        <OptionList {...input} {...described} options={options} onChange={onChange} />
      ) : (
        <TextInput
          {...input}
          {...described}
          {...undoable}
          // MUI's own text area sizes itself with a hidden copy of the text, which may be a key.
          inputComponent={rows ? (TextArea as OutlinedInputProps['inputComponent']) : 'input'}
          inputProps={{
            ...PRIVATE_INPUT,
            ...(rows ? { rows, picture, type: undefined } : { list: suggestions && `${id}-list` }),
            'data-masked': isMasked,
            'data-testid': testId,
          }}
        />
      )}
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      )}
      {help && (
        <FormHelperText id={`${id}-help`} component="div" error={false}>
          {help}
        </FormHelperText>
      )}
    </FormControl>
  );
}
