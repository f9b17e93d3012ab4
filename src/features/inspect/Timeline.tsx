import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import { styled } from '@mui/material/styles';
import { Hint } from '@/components/layout';
import { asNumber, type JsonObject } from '@/core/basics/json';
import { formatDuration, formatRelative, isDate } from '@/core/basics/time';
import { toSeconds } from '@/core/vocabulary/time-units';

const Mark = styled('span')({ position: 'absolute', top: '50%', translate: '-50% -50%', borderRadius: 5 });
const POINT = { width: 10, height: 10, bgcolor: 'text.secondary' };
const JUDGING = { width: 3, height: 18, bgcolor: 'primary.main', zIndex: 1 };

export function Timeline({ claims, judgedAt, isNow }: { claims: JsonObject; judgedAt: number; isNow: boolean }) {
  const [issued, expires] = [claims.iat ?? claims.nbf, claims.exp]
    .map(asNumber)
    .map((time) => time && toSeconds(time))
    .map((time) => (time !== undefined && isDate(time) ? time : undefined));
  if (issued === undefined && expires === undefined) return null;

  const times = [issued, judgedAt, expires].filter((time) => time !== undefined);
  const [first, last] = [Math.min(...times), Math.max(...times)];
  const percent = (time: number) => ((time - first) / (last - first || 1)) * 100;
  const [from, to] = [percent(issued ?? first), percent(expires ?? last)];

  const at = percent(judgedAt);
  return (
    <Stack spacing={1} sx={{ px: 1, containerType: 'inline-size' }} data-testid="timeline">
      <Hint
        color="primary"
        sx={{ alignSelf: 'start', position: 'relative' }}
        style={{ left: `${at}%`, translate: `clamp(-${at}cqw, -50%, ${100 - at}cqw - 100%)` }}
      >
        <b>{isNow ? 'Now' : 'Checked'}</b>
      </Hint>
      <Box aria-hidden sx={{ position: 'relative', height: 4, borderRadius: 1, bgcolor: 'divider' }}>
        <Box
          sx={{ height: 4, bgcolor: 'success.main' }}
          style={{ marginLeft: `${from}%`, width: `${Math.max(0, to - from)}%` }}
        />
        {issued !== undefined && <Mark sx={POINT} style={{ left: `${from}%` }} />}
        {expires !== undefined && <Mark sx={POINT} style={{ left: `${to}%` }} />}
        <Mark sx={JUDGING} style={{ left: `${at}%` }} />
      </Box>
      {/* The gaps grow as the bar's stretches do, which keeps each label by its point without overlapping. */}
      <Box sx={{ display: 'flex', flexDirection: from > to ? 'row-reverse' : 'row' }}>
        <span style={{ flexGrow: from > to ? 100 - from : from }} />
        {issued !== undefined && (
          <Hint>
            <b>{claims.iat === undefined ? 'Valid from' : 'Issued'}</b> {formatRelative(issued, judgedAt)}
          </Hint>
        )}
        <span style={{ flexGrow: Math.abs(to - from), minWidth: 16 }} />
        {expires !== undefined && (
          <Hint>
            <b>{expires <= judgedAt ? 'Expired' : 'Expires'}</b> {formatRelative(expires, judgedAt)}
            {issued !== undefined && expires > issued && ` (lifetime ${formatDuration(expires - issued)})`}
          </Hint>
        )}
        <span style={{ flexGrow: from > to ? to : 100 - to }} />
      </Box>
    </Stack>
  );
}
