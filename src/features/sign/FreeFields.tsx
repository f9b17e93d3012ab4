import { useFormContext } from 'react-hook-form';
import { Choice } from '@/components/Choice';
import { isObject, pretty } from '@/core/basics/json';
import { parseJson } from '@/core/basics/parse-json';
import { SETTINGS, type FormValues } from '@/core/sign/form';
import { ALGORITHMS, algorithmNamed } from '@/core/vocabulary/algorithms';
import { FormField } from './FormField';

const OPTIONS = ALGORITHMS.map(({ name }) => [name, name] as const);

export function FreeFields({ values }: { values: FormValues }) {
  const { setValue } = useFormContext<FormValues>();
  const parsed = parseJson(values[SETTINGS.header] ?? '', 'json5');
  const header = parsed.ok && isObject(parsed.value) ? parsed.value : undefined;
  const algorithm = algorithmNamed(header?.alg);
  const picker = header && (
    <Choice
      label="Algorithm"
      value={algorithm?.name ?? ''}
      options={algorithm ? OPTIONS : [['', 'Other'], ...OPTIONS]}
      onChange={(alg) => setValue(SETTINGS.header, pretty({ ...header, alg }))}
    />
  );
  return (
    <>
      {picker}
      <FormField name={SETTINGS.header} label="Header JSON" rows={4} />
      <FormField
        name={SETTINGS.payload}
        label="Payload JSON"
        rows={8}
        help="An iat or exp written here overrides the two fields below."
      />
    </>
  );
}
