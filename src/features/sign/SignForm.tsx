import Stack from '@mui/material/Stack';
import { useEffect, useState } from 'react';
import { FormProvider, useForm, useWatch } from 'react-hook-form';
import { Disclosure } from '@/components/Disclosure';
import { LoadFailure } from '@/components/LoadFailure';
import { Panel } from '@/components/Panel';
import { useKeyReading } from '@/components/hooks/use-key-reading';
import { Columns } from '@/components/layout';
import { algorithmsOf, initialValues, isFreeForm, keyExpectedBy, SETTINGS, type FormValues } from '@/core/sign/form';
import type { TokenType } from '@/core/token-types/token-type';
import { algorithmNamed } from '@/core/vocabulary/algorithms';
import { signRoute } from '@/store/navigation';
import { setForm, useKey, useWorkspace } from '@/store/workspace';
import { ClaimFields } from './ClaimFields';
import { ExampleButton } from './ExampleButton';
import { FindingsContext, FormField } from './FormField';
import { FreeFields } from './FreeFields';
import { MendedNotice } from './MendedNotice';
import { Presets } from './Presets';
import { SignResults } from './SignResults';
import { SigningKey } from './SigningKey';
import { TimeFields } from './TimeFields';
import { findingsByField, KEY_FIELD } from './field-findings';
import { useFieldsFromFile } from './use-fields-from-file';
import { useKidReuse } from './use-kid-reuse';
import { useSigning } from './use-signing';

export function SignForm({ type }: { type: TokenType }) {
  const [defaultValues] = useState(() => ({ ...initialValues(type), ...useWorkspace.getState().forms[type.id] }));
  const form = useForm<FormValues>({ defaultValues });
  const values = useWatch({ control: form.control }) as FormValues;
  useEffect(() => setForm(type.id, values), [type, values]);

  const keyInput = useKey(signRoute(type.id));
  const [typesAlgorithm] = algorithmsOf(type);
  const reading = useKeyReading(keyInput, keyExpectedBy(type));
  useFieldsFromFile(type, reading.latest, form);
  const { signed, renew, isPending } = useSigning(type, values, reading.latest);
  const byField = findingsByField(signed, type, values);
  const reusedKid = useKidReuse(type, signed?.main);
  if (reusedKid.length > 0) byField.set(SETTINGS.kid, [...(byField.get(SETTINGS.kid) ?? []), ...reusedKid]);

  return (
    <FormProvider {...form}>
      <Columns>
        <Panel title="Key and claims" actions={<ExampleButton type={type} />}>
          <FindingsContext value={byField}>
            <SigningKey
              type={type}
              algorithm={typesAlgorithm ?? algorithmNamed(signed?.main.draft.header.alg)}
              reading={reading.latest}
              findings={byField.get(KEY_FIELD) ?? []}
            />
            <LoadFailure retry={reading.retry} />
            {isFreeForm(type) ? <FreeFields values={values} /> : <ClaimFields type={type} values={values} />}
            <TimeFields type={type} values={values} />
            {!isFreeForm(type) && (
              <Disclosure title="Extra claims" startsOpen={Boolean(values[SETTINGS.extraClaims])}>
                <FormField
                  name={SETTINGS.extraClaims}
                  label="Extra claims JSON"
                  rows={3}
                  placeholder='{"tier": "gold"}'
                  help="Added to the payload. A claim with the same name as a field above replaces that field."
                />
              </Disclosure>
            )}
          </FindingsContext>
        </Panel>
        <Stack sx={{ gridRow: { md: 'span 2' } }} aria-busy={isPending || reading.isPending}>
          <MendedNotice typeId={type.id} />
          <SignResults {...{ type, values, keyInput, signed, renew, byField }} />
        </Stack>
        <Stack sx={{ pt: { md: 1.5 } }}>
          <Presets type={type} reading={reading.value} />
        </Stack>
      </Columns>
    </FormProvider>
  );
}
