import Chip from '@mui/material/Chip';
import Stack from '@mui/material/Stack';
import { useState } from 'react';
import { useFormContext } from 'react-hook-form';
import { Pair, Row } from '@/components/layout';
import { formatDuration } from '@/core/basics/time';
import { SETTINGS, usesClaim, type FormValues } from '@/core/sign/form';
import { parseLifetime } from '@/core/sign/parse-lifetime';
import type { TokenType } from '@/core/token-types/token-type';
import { FormField } from './FormField';

function lifetimePresets({ initial, min = 0, max, advisedMax, implied }: TokenType['lifetime']): number[] {
  const longest = max ?? advisedMax ?? implied ?? 86400;
  return [...new Set([300, 1800, 3600, initial, 86400, longest])]
    .filter((seconds) => seconds >= min && seconds <= longest)
    .sort((a, b) => a - b);
}

/** Says how the text was read: 7200 as "2 hours", and 2h as "7200 s". */
function inOtherUnit(text = ''): string | undefined {
  const seconds = parseLifetime(text);
  if (seconds === undefined) return undefined;
  return /^\d+$/.test(text) ? `= ${formatDuration(seconds)}` : `= ${seconds} s`;
}

export function TimeFields({ type, values }: { type: TokenType; values: FormValues }) {
  const { setValue } = useFormContext<FormValues>();
  // A token that was carried here may have an exp that its type does without.
  const [startsWithLifetime] = useState(Boolean(values[SETTINGS.lifetime]));
  const backdate = (
    <FormField
      name={SETTINGS.backdate}
      label="Backdate iat"
      hint={inOtherUnit(values[SETTINGS.backdate])}
      help="Allows for clock drift. Leave it empty for no iat."
    />
  );
  if (!usesClaim(type, 'exp') && !startsWithLifetime && !values[SETTINGS.lifetime]) return backdate;
  return (
    <Pair>
      <Stack spacing={1}>
        <FormField
          name={SETTINGS.lifetime}
          label="Lifetime"
          hint={inOtherUnit(values[SETTINGS.lifetime])}
          help="Seconds, or 30m, 2h, 1d. Leave it empty for no exp."
        />

        <Row role="group" aria-label="Usual lifetimes">
          {lifetimePresets(type.lifetime).map((seconds) => {
            const isChosen = parseLifetime(values[SETTINGS.lifetime] ?? '') === seconds;
            return (
              <Chip
                key={seconds}
                label={formatDuration(seconds)}
                color={isChosen ? 'primary' : 'default'}
                variant="outlined"
                aria-pressed={isChosen}
                onClick={() => setValue(SETTINGS.lifetime, String(seconds))}
              />
            );
          })}
        </Row>
      </Stack>
      {backdate}
    </Pair>
  );
}
