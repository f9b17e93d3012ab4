import { memo } from 'react';
import { Choice, type Option } from '@/components/Choice';
import { Field } from '@/components/Field';
import { TypePicker } from '@/components/TypePicker';
import { Hint, Pair, Row } from '@/components/layout';
import type { InspectorInput } from '@/core/inspect/given';
import { claimsOf } from '@/core/rules/check-rules';
import { reasonsFor } from '@/core/token-types/recognise';
import type { TokenType } from '@/core/token-types/token-type';
import { useTypes } from '@/store/token-types';
import { updateInspector } from '@/store/workspace';
import { KeepHeight } from './KeepHeight';
import type { Inspection } from './use-inspection';

const TIMES = [
  ['issued', 'When it was issued'],
  ['typed', 'A time that I type'],
] as const;

const TypeChoice = memo(function TypeChoice({ chosen, recognised }: { chosen?: TokenType; recognised: TokenType }) {
  return (
    <TypePicker
      label="Check as"
      none={`Automatic: ${recognised.name}`}
      types={useTypes()}
      value={chosen}
      onChange={(typeId) => updateInspector({ typeId })}
    />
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
  return <Choice label="Check at" value={judgeAt ?? ''} options={[...first, ...TIMES]} onChange={choose} />;
});

interface Props {
  inspection: Inspection;
  type: TokenType;
  recognised: TokenType;
  issuer: string;
  audience: string;
}

/** What the token is checked as, when, and for whom. */
export function CheckOptions({ inspection, type, recognised, issuer, audience }: Props) {
  const { input, token, ofSamePaste, isPending } = inspection;
  const { hasPastedTime = false, timeNote, timeError } = ofSamePaste ?? {};
  const canMatter = (claim: string) => claim in token.payload.object || type.claims.some(({ name }) => name === claim);
  const asksIssuer = canMatter('iss') || issuer !== '' || input.expectedIssuer !== undefined;
  const asksAudience = canMatter('aud') || audience !== '' || input.expectedAudience !== undefined;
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
            : 'It does not look like any known vendor’s token.'}{' '}
          {input.judgeAt !== 'typed' && timeNote}{' '}
        </Hint>
      </KeepHeight>
      {input.judgeAt === 'typed' && (
        <Field
          label="Time to check at"
          value={input.typedTime ?? ''}
          onChange={(typedTime) => updateInspector({ typedTime })}
          isInvalid={Boolean(timeError)}
          help={
            timeError ? (
              <Hint color="error" role="alert">
                {timeError} {timeNote}
              </Hint>
            ) : (
              timeNote
            )
          }
        />
      )}
      {(asksIssuer || asksAudience) && (
        <Pair>
          {asksIssuer && (
            <Field
              label="Expected issuer"
              hint="optional"
              value={issuer}
              onChange={(expectedIssuer) => updateInspector({ expectedIssuer })}
            />
          )}
          {asksAudience && (
            <Field
              label="Expected audience"
              hint="optional"
              value={audience}
              onChange={(expectedAudience) => updateInspector({ expectedAudience })}
            />
          )}
        </Pair>
      )}
    </>
  );
}
