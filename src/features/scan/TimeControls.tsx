import OutlinedInput from '@mui/material/OutlinedInput';
import { memo } from 'react';
import { Choice, Compact, type Option } from '@/components/Choice';
import { Row } from '@/components/layout';
import { formatOffset } from '@/core/basics/time';
import type { DateOrder } from '@/core/stamps/stamp';
import { OFFSETS_IN_USE } from '@/core/stamps/zones';
import { chooseTimes, useScanSession } from './scan-session';

const WORK_IT_OUT: Option = ['', 'what the log suggests'];
const ZONES: Option[] = [
  WORK_IT_OUT,
  ['utc', 'UTC'],
  ['local', 'this computer’s zone'],
  ...OFFSETS_IN_USE.filter(Boolean)
    .toSorted((a, b) => a - b)
    .map((offset): Option => [String(offset), formatOffset(offset)]),
  ...Intl.supportedValuesOf('timeZone').map((name): Option => [name, name.replaceAll('_', ' ')]),
];
const ORDERS: Option[] = [
  WORK_IT_OUT,
  ['day-first', 'the day'],
  ['month-first', 'the month'],
  ['year-first', 'the year'],
];

/** Each control shows only for a log that leaves its point open. */
export const TimeControls = memo(function TimeControls() {
  const { zone = '', order = '', date = '', field = '' } = useScanSession(({ times }) => times);
  const { timeNotes = [], timeFields = [] } = useScanSession(({ timesRead }) => timesRead) ?? {};
  const isOpen = (point: string) => timeNotes.some(({ about }) => about === point);
  const hasFields = timeFields.length > 1 || field !== '';
  if (!hasFields && !['zone', 'order', 'date'].some(isOpen)) return null;
  return (
    <Row sx={{ rowGap: 1.5 }}>
      {isOpen('zone') && (
        <Choice
          label="Times with no zone are in"
          value={String(zone)}
          options={ZONES}
          onChange={(value) => chooseTimes({ zone: Number(value) || value || undefined })}
        />
      )}
      {isOpen('order') && (
        <Choice
          label="Dates begin with"
          value={order}
          options={ORDERS}
          onChange={(value) => chooseTimes({ order: (value || undefined) as DateOrder | undefined })}
        />
      )}
      {isOpen('date') && (
        <Compact label="The log begins on">
          {(id) => (
            <OutlinedInput
              id={id}
              type="date"
              value={date}
              onChange={({ target }) => chooseTimes({ date: target.value || undefined })}
            />
          )}
        </Compact>
      )}
      {hasFields && (
        <Choice
          label="Times come from"
          value={field}
          options={[WORK_IT_OUT, ...timeFields.map((name): Option => [name, name])]}
          onChange={(value) => chooseTimes({ field: value || undefined })}
        />
      )}
    </Row>
  );
});
