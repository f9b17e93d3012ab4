import InputBase, { type InputBaseProps } from '@mui/material/InputBase';
import { useId, useMemo, type ChangeEvent, type ReactNode, type Ref } from 'react';
import styles from './Field.module.css';
import { useStableHandler } from './hooks/use-stable-handler';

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

interface FrameProps {
  label: string;
  /** Beside the label, and not part of the field's name. */
  hint?: ReactNode;
  actions?: ReactNode;
  help?: ReactNode;
}

export function FieldFrame({
  id,
  label,
  hint,
  actions,
  help,
  children,
}: FrameProps & { id: string; children: ReactNode }) {
  return (
    <div className={styles.field}>
      <div className={styles.top}>
        <label htmlFor={id}>{label}</label>
        {hint && <span className="muted">{hint}</span>}
        {actions && <span className={styles.actions}>{actions}</span>}
      </div>
      {children}
      <div id={`${id}-help`} className={styles.help}>
        {help}
      </div>
    </div>
  );
}

interface ControlProps extends FrameProps {
  name?: string;
  value?: string;
  isInvalid?: boolean;
  onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement>) => unknown;
  onBlur?: InputBaseProps['onBlur'];
  ref?: Ref<unknown>;
}

interface FieldProps extends ControlProps {
  /** Makes it a text area. */
  rows?: number;
  placeholder?: string;
  isMasked?: boolean;
  suggestions?: string[];
}

export function Field({
  label,
  hint,
  actions,
  help,
  rows,
  isMasked,
  isInvalid,
  suggestions,
  ref,
  ...input
}: FieldProps) {
  const id = useId();
  const list = suggestions && `${id}-list`;
  return (
    <FieldFrame {...{ id, label, hint, actions, help }}>
      <InputBase
        {...input}
        id={id}
        inputRef={ref}
        fullWidth
        error={isInvalid}
        inputComponent={rows ? 'textarea' : 'input'}
        aria-describedby={`${id}-help`}
        inputProps={{
          ...PRIVATE_INPUT,
          rows,
          list,
          type: rows ? undefined : 'text',
          className: isMasked ? `${styles.text} ${styles.masked}` : styles.text,
        }}
      />
      {suggestions && (
        <datalist id={list}>
          {suggestions.map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      )}
    </FieldFrame>
  );
}

export type Option = readonly [value: string, label: string];

// MUI's NativeSelect would put two more of its components on the first screen.
function Select({ options, ...input }: InputBaseProps & { options: readonly Option[] }) {
  const children = options.map(([value, text]) => (
    <option key={value} value={value}>
      {text}
    </option>
  ));
  return (
    <InputBase
      {...input}
      inputComponent={'select' as 'input'}
      inputProps={{ children, type: undefined, className: styles.select }}
    />
  );
}

export function SelectField({
  label,
  hint,
  actions,
  help,
  options,
  isInvalid,
  ref,
  ...select
}: ControlProps & { options: readonly Option[] }) {
  const id = useId();
  return (
    <FieldFrame {...{ id, label, hint, actions, help }}>
      <Select
        {...select}
        id={id}
        inputRef={ref}
        fullWidth
        error={isInvalid}
        aria-describedby={`${id}-help`}
        options={options}
      />
    </FieldFrame>
  );
}

/** A choice with its label on the same line. */
export function InlineSelect({
  label,
  value,
  options,
  onChange,
}: {
  label: string;
  value: string;
  options: readonly Option[];
  onChange: (value: string) => void;
}) {
  const id = useId();
  const choose = useStableHandler(onChange);
  return useMemo(
    () => (
      <span className={styles.inline}>
        <label htmlFor={id}>{label}</label>
        <Select id={id} value={value} onChange={(event) => choose(event.target.value)} options={options} />
      </span>
    ),
    [id, label, value, options, choose],
  );
}
