import { mdiMenuDown } from '@mdi/js';
import OutlinedInput from '@mui/material/OutlinedInput';
import { memo, useState } from 'react';
import { Choice, Compact, type Option } from '@/components/Choice';
import { PRIVATE_INPUT, Field } from '@/components/Field';
import { useAsync } from '@/components/hooks/use-async';
import { Icon } from '@/components/Icon';
import { Row, Hint } from '@/components/layout';
import { LoadFailure } from '@/components/LoadFailure';
import type { InspectorInput } from '@/core/inspect/given';
import type { Report } from '@/core/inspect/report';
import { claimsOf } from '@/core/rules/check-rules';
import { reasonsFor } from '@/core/token-types/recognise';
import type { TokenType } from '@/core/token-types/token-type';
import { updateInspector } from '@/store/workspace';
import { Expectations } from './Expectations';

const TIMES = [
  ['issued', 'When it was issued'],
  ['typed', 'A time that I type'],
] as const;

const loadPicker = async () => {
  const [picker, types] = await Promise.all([import('@/components/TypePicker'), import('@/catalogue/all-types')]);
  return { ...picker, ...types };
};

/** The picker's code is large, so a plain field shows the type until the user reaches for it. */
const TypeChoice = memo(function TypeChoice({ chosen, recognised }: { chosen?: TokenType; recognised: TokenType }) {
  const [isWanted, setWanted] = useState(false);
  // By the time it loads, the user may be typing a secret in the next field.
  const [hasFocus, setHasFocus] = useState(false);
  const { value: loaded, retry } = useAsync(isWanted ? loadPicker : undefined);
  const [label, none] = ['Check as', `Automatic: ${recognised.name}`];
  function reach() {
    setWanted(true);
    setHasFocus(true);
  }
  if (retry) return <LoadFailure retry={retry} />;
  if (loaded)
    return (
      <loaded.TypePicker
        {...{ label, none }}
        types={loaded.TOKEN_TYPES}
        value={chosen}
        startsOpen={hasFocus}
        onChange={(typeId) => updateInspector({ typeId })}
      />
    );
  return (
    <Compact label={label}>
      {(id) => (
        <OutlinedInput
          {...{ id, label }}
          notched
          readOnly
          value={chosen?.name ?? none}
          inputProps={PRIVATE_INPUT}
          onFocus={reach}
          onClick={reach}
          onBlur={() => setHasFocus(false)}
          endAdornment={<Icon path={mdiMenuDown} color="action" />}
          sx={{ pr: 1 }}
        />
      )}
    </Compact>
  );
});

const TimeChoice = memo(function TimeChoice({
  judgeAt,
  hasPastedTime,
}: Pick<InspectorInput, 'judgeAt'> & { hasPastedTime: boolean }) {
  const choose = (mode: string) => updateInspector({ judgeAt: (mode || undefined) as typeof judgeAt });
  const first: Option[] = hasPastedTime
    ? [
        ['', 'The time in the paste'],
        ['now', 'Now'],
      ]
    : [[judgeAt === 'now' ? 'now' : '', 'Now']];
  return <Choice label="Judge at" value={judgeAt ?? ''} options={[...first, ...TIMES]} onChange={choose} />;
});

/** What the token is checked as, when, and for whom. */
export function Circumstances({ input, report }: { input: InspectorInput; report: Report }) {
  const { recognised } = report;
  const reasons = reasonsFor(recognised, claimsOf(report.token));
  return (
    <>
      <Row sx={{ mt: 0.5, gap: 1.5, '& > :first-of-type': { flex: '1 1 17rem' } }}>
        <TypeChoice chosen={report.isChosen ? report.type : undefined} recognised={recognised} />
        <TimeChoice judgeAt={input.judgeAt} hasPastedTime={report.hasPastedTime} />
      </Row>
      <Hint>
        {reasons
          ? `Recognised as ${recognised.name}, because ${reasons}.`
          : 'Nothing marks it as one of the known vendors’ tokens.'}{' '}
        {input.judgeAt !== 'typed' && report.timeNote}
      </Hint>
      {input.judgeAt === 'typed' && (
        <Field
          label="Time to judge at"
          value={input.typedTime ?? ''}
          onChange={(typedTime) => updateInspector({ typedTime })}
          help={report.timeNote}
        />
      )}
      <Expectations
        issuer={input.expectedIssuer ?? report.expected?.issuer ?? ''}
        audience={input.expectedAudience ?? report.expected?.audience ?? ''}
      />
    </>
  );
}
