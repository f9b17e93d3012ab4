import Table from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableHead from '@mui/material/TableHead';
import TableRow from '@mui/material/TableRow';
import Typography from '@mui/material/Typography';
import { Badge } from '@/components/Badge';
import { Hint } from '@/components/layout';
import { stringify, valueAsText } from '@/core/basics/json';
import { capitalise, grouped, shorten } from '@/core/basics/words';
import { describeTally, singular, type Trial } from '@/core/policy/try-policy';

const OUTCOMES = {
  allowed: ['success', 'Allowed'],
  denied: ['error', 'Denied'],
  undocumented: ['warning', 'Not documented'],
} as const;
const MOST_SHOWN = 500;

export function OutcomeTable({ resource, rows }: Trial) {
  const numbered = rows.map((row, index) => ({ ...row, number: index + 1, isChanged: row.before !== row.outcome }));
  const isCut = rows.length > MOST_SHOWN;
  if (isCut) numbered.sort((a, b) => Number(b.isChanged) - Number(a.isChanged));
  return (
    <>
      <Typography variant="h3">{describeTally({ resource, rows })}</Typography>
      <Table aria-label={`Outcome for ${resource}`} sx={{ tableLayout: 'fixed', overflowWrap: 'anywhere' }}>
        <TableHead>
          <TableRow>
            <TableCell sx={{ width: '40%' }}>{capitalise(singular(resource))}</TableCell>
            <TableCell>Outcome, and why</TableCell>
          </TableRow>
        </TableHead>
        <TableBody>
          {numbered.slice(0, MOST_SHOWN).map(({ item, number, outcome, reason, before, isChanged }) => {
            const [tone, word] = OUTCOMES[outcome];
            return (
              <TableRow key={number} data-outcome={outcome} selected={isChanged}>
                <TableCell component="th" scope="row">
                  <code>{shorten(valueAsText(item.id), 30) || `#${number}`}</code>
                  {item.custom_data !== undefined && <Hint>{shorten(stringify(item.custom_data), 80)}</Hint>}
                </TableCell>
                <TableCell>
                  <Badge tone={tone}>{word}</Badge> {isChanged && <b>(was {OUTCOMES[before][1].toLowerCase()})</b>}
                  <div>{reason}</div>
                </TableCell>
              </TableRow>
            );
          })}
        </TableBody>
      </Table>
      {isCut && (
        <Hint>
          These are {MOST_SHOWN} of {grouped(rows.length)}, with those that your edit changes first. All are counted.
        </Hint>
      )}
    </>
  );
}
