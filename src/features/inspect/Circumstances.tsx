import { mdiMenuDown } from '@mdi/js';
import OutlinedInput from '@mui/material/OutlinedInput';
import { memo, useState } from 'react';
import { TOKEN_TYPES } from '@/catalogue/all-types';
import { Choice, Compact, type Option } from '@/components/Choice';
import { Field, PRIVATE_INPUT } from '@/components/Field';
import { Icon } from '@/components/Icon';
import { LoadFailure } from '@/components/LoadFailure';
import { useAsync } from '@/components/hooks/use-async';
import { Hint, Row } from '@/components/layout';
import type { InspectorInput } from '@/core/inspect/given';
import { claimsOf } from '@/core/rules/check-rules';
import { reasonsFor } from '@/core/token-types/recognise';
import type { TokenType } from '@/core/token-types/token-type';
import { updateInspector } from '@/store/workspace';
import { Expectations } from './Expectations';
import { KeepHeight } from './KeepHeight';
import type { Inspection } from './use-inspection';

const TIMES = [
  ['issued', 'When it was issued'],
  ['typed', 'A time that I type'],
] as const;

const loadPicker = () => import('@/components/TypePicker');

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
        types={TOKEN_TYPES}
        value={chosen}
        startsOpen={hasFocus}
        onChange={(typeId) => updateInspector({ typeId })}
      />
    );
  return (
    <Compact label={label}>
      {(id) => (
        <OutlinedInput
          id={id}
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

interface Props {
  inspection: Inspection;
  type: TokenType;
  recognised: TokenType;
}

/** What the token is checked as, when, and for whom. */
export function Circumstances({ inspection, type, recognised }: Props) {
  const { input, token, ofSamePaste, isPending } = inspection;
  const { hasPastedTime = false, timeNote, expected } = ofSamePaste ?? {};
  const reasons = reasonsFor(recognised, claimsOf(token));
  return (
    <>
      <Row sx={{ mt: 0.5, gap: 1.5, '& > :first-of-type': { flex: '1 1 17rem' } }}>
        <TypeChoice chosen={type.id === input.typeId ? type : undefined} recognised={recognised} />
        <TimeChoice judgeAt={input.judgeAt} hasPastedTime={hasPastedTime} />{' '}
      </Row>{' '}
      <KeepHeight isPending={isPending}>
        <Hint>
          {reasons
            ? `Recognised as ${recognised.name}, because ${reasons}.`
            : 'Nothing marks it as one of the known vendors’ tokens.'}{' '}
          {input.judgeAt !== 'typed' && timeNote}{' '}
        </Hint>
      </KeepHeight>
      {input.judgeAt === 'typed' && (
        <Field
          label="Time to judge at"
          value={input.typedTime ?? ''}
          onChange={(typedTime) => updateInspector({ typedTime })}
          help={timeNote}
        />
      )}
      <Expectations
        issuer={input.expectedIssuer ?? expected?.issuer ?? ''}
        audience={input.expectedAudience ?? expected?.audience ?? ''}
      />
    </>
  );
}
