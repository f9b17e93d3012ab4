import Card from '@mui/material/Card';
import Table from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableHead from '@mui/material/TableHead';
import TableRow from '@mui/material/TableRow';
import { ToneIcon } from '@/components/Badge';
import { Disclosure } from '@/components/Disclosure';
import { shorten } from '@/core/basics/words';
import { compareWithWorking } from '@/core/inspect/compare';
import type { Report } from '@/core/inspect/report';

const MOST_ROWS = 300;
const DIMMED = { '& > *': { color: 'text.secondary' } };

/** The token and its request beside the working example. */
export function Comparison({ report }: { report: Report }) {
  const rows = compareWithWorking(report);
  const flagged = rows.filter(({ change }) => change === 'changed').length;
  return (
    <Card sx={{ px: 2, '& > *': { mt: '-1px' } }}>
      <Disclosure title={`Side by side (${flagged || 'nothing'} worth a look)`} startsOpen>
        <Table style={{ tableLayout: 'fixed' }} aria-label="Comparison">
          <TableHead>
            <TableRow>
              <TableCell scope="col" style={{ width: '28%' }}>
                Name
              </TableCell>
              <TableCell scope="col">This token</TableCell>
              <TableCell scope="col">The working one</TableCell>
            </TableRow>
          </TableHead>
          <TableBody>
            {rows.slice(0, MOST_ROWS).map(({ part, name, values, change, note }) => (
              <TableRow
                key={`${part} ${name}`}
                data-change={change}
                selected={change === 'changed'}
                sx={change === 'expected' ? DIMMED : undefined}
              >
                <TableCell component="th" scope="row">
                  {part === 'request' ? (
                    `Request ${name}`
                  ) : (
                    <code data-part={change === 'expected' ? undefined : part}>{shorten(name)}</code>
                  )}
                </TableCell>
                {values.map((value, side) => (
                  <TableCell key={side}>
                    {value === undefined ? <i>absent</i> : <code>{shorten(value, 500)}</code>}
                    {side === 0 && change === 'changed' && (
                      <div>
                        <ToneIcon tone="warning" color="warning" sx={{ verticalAlign: 'top' }} /> {note}
                      </div>
                    )}
                  </TableCell>
                ))}
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </Disclosure>
    </Card>
  );
}
