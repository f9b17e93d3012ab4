import { useId, type ChangeEvent, type ComponentProps, type FocusEvent, type ReactNode, type RefCallback } from 'react';
import styles from './Field.module.css';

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

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

interface ControlProps extends FrameProps {
  name?: string;
  value?: string;
  isInvalid?: boolean;
  onChange: (event: ChangeEvent<Control>) => unknown;
  onBlur?: (event: FocusEvent<Control>) => unknown;
  ref?: RefCallback<Control>;
}

interface FieldProps extends ControlProps {
  /** Makes it a text area. */
  rows?: number;
  placeholder?: string;
  isMasked?: boolean;
  suggestions?: string[];
}

export function Field({ label, hint, actions, help, rows, isMasked, isInvalid, suggestions, ...input }: FieldProps) {
  const id = useId();
  const list = suggestions && `${id}-list`;
  const control = {
    ...input,
    ...PRIVATE_INPUT,
    id,
    className: `${styles.control} ${styles.text} ${isMasked ? styles.masked : ''}`,
    'aria-invalid': isInvalid,
    'aria-describedby': `${id}-help`,
  };
  return (
    <FieldFrame {...{ id, label, hint, actions, help }}>
      {rows ? <textarea {...control} rows={rows} /> : <input {...control} type="text" list={list} />}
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

function Select({ options, ...select }: ComponentProps<'select'> & { options: readonly Option[] }) {
  return (
    <select {...select} className={`${styles.control} ${styles.select}`}>
      {options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function SelectField({
  label,
  hint,
  actions,
  help,
  isInvalid,
  ...select
}: ControlProps & { options: readonly Option[] }) {
  const id = useId();
  return (
    <FieldFrame {...{ id, label, hint, actions, help }}>
      <Select {...select} id={id} aria-invalid={isInvalid} aria-describedby={`${id}-help`} />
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
  return (
    <span className={styles.inline}>
      <label htmlFor={id}>{label}</label>
      <Select id={id} value={value} onChange={(event) => onChange(event.target.value)} options={options} />
    </span>
  );
}
