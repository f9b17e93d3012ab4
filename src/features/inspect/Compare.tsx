import Table from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableHead from '@mui/material/TableHead';
import TableRow from '@mui/material/TableRow';
import Typography from '@mui/material/Typography';
import { useMemo } from 'react';
import { ToneIcon } from '@/components/Badge';
import { Field } from '@/components/Field';
import { Modal } from '@/components/Modal';
import { count, shorten } from '@/core/basics/words';
import { compareTokens } from '@/core/inspect/compare';
import { readPaste } from '@/core/paste/read-paste';
import { parseToken } from '@/core/token/parse-token';
import { write } from '@/core/vocabulary/phrase';
import { updateInspector, useWorkspace } from '@/store/workspace';
import type { ToolProps } from './tool-props';

export function Compare({ report, onClose }: ToolProps) {
  const text = useWorkspace(({ inspector }) => inspector.comparedText ?? '');
  const {
    tokens: [found],
    refusal,
  } = useMemo(() => readPaste(text), [text]);
  const other = found && parseToken(found.text);
  const problem = refusal ?? other?.findings[0];
  const rows = other && compareTokens(report.token, other, report.type);
  const changes = rows?.filter(({ change }) => change === 'changed').length;
  return (
    <Modal onClose={onClose} title="Compare">
      <Field
        label="A working token"
        rows={4}
        value={text}
        placeholder="Paste one that the vendor accepts"
        isInvalid={Boolean(refusal)}
        help={problem && write(problem.message)}
        onChange={(comparedText) => updateInspector({ comparedText })}
      />
      {rows && (
        <Typography role="status">
          {changes
            ? `${count(changes, 'difference')} worth a look.`
            : 'Nothing differs beyond what differs in any two tokens. Look at the times and the key.'}
        </Typography>
      )}
      {rows && (
        <Table style={{ tableLayout: 'fixed' }} aria-label="Comparison">
          <TableHead>
            <TableRow>
              <TableCell scope="col" style={{ width: '30%' }}>
                Name
              </TableCell>
              <TableCell scope="col">This token</TableCell>
              <TableCell scope="col">The working one</TableCell>
            </TableRow>
          </TableHead>
          <TableBody>
            {rows.slice(0, 300).map(({ part, name, values, change, note }) => (
              <TableRow
                key={`${part} ${name}`}
                data-change={change}
                selected={change === 'changed'}
                sx={change === 'expected' ? { '& > *': { color: 'text.secondary' } } : undefined}
              >
                <TableCell component="th" scope="row">
                  <code data-part={change === 'expected' ? undefined : part}>{shorten(name)}</code>
                </TableCell>
                {values.map((value, side) => (
                  <TableCell key={side}>
                    {value === undefined ? <i>absent</i> : <code>{shorten(value, 500)}</code>}
                    {side === 0 && note && (
                      <div>
                        {change === 'changed' && (
                          <ToneIcon tone="warning" color="warning" sx={{ verticalAlign: 'top' }} />
                        )}{' '}
                        {note}
                      </div>
                    )}
                  </TableCell>
                ))}
              </TableRow>
            ))}
          </TableBody>
        </Table>
      )}
    </Modal>
  );
}
