import Button from '@mui/material/Button';
import type { ComponentProps } from 'react';
import { useWatch } from 'react-hook-form';
import { readPolicy } from '@/core/policy/read-policy';
import { describeSamples, withSamples } from '@/core/policy/variables';
import type { FormValues } from '@/core/sign/form';
import { FormField } from './FormField';

export function PolicyField({ help, ...frame }: ComponentProps<typeof FormField>) {
  const text = useWatch<FormValues, string>({ name: frame.name }) as string | undefined;
  const { variables } = withSamples(readPolicy(text ?? ''));
  const note = variables.length > 0 && (
    <b>The token here is signed with {describeSamples(variables)}. The server code takes the real value. </b>
  );
  return (
    <FormField
      {...frame}
      rows={5}
      help={
        <>
          {note}
          {help}
        </>
      }
      actions={<Button href="#/policy">Open the policy editor</Button>}
    />
  );
}
