import Box from '@mui/material/Box';
import List from '@mui/material/List';
import ListItem from '@mui/material/ListItem';
import ListItemButton from '@mui/material/ListItemButton';
import Typography from '@mui/material/Typography';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useRef, useState } from 'react';
import { typeById } from '@/catalogue/all-types';
import { Badge } from '@/components/Badge';
import { useAsync } from '@/components/hooks/use-async';
import { Hint } from '@/components/layout';
import { formatUtc, toIso } from '@/core/basics/time';
import { count } from '@/core/basics/words';
import type { InspectorInput } from '@/core/inspect/given';
import type { KeyInput } from '@/core/keys/key-reading';
import { readPaste } from '@/core/paste/read-paste';
import type { Filter } from '@/core/scan/filter-rows';
import type { Row } from '@/core/scan/row';
import { openInInspector } from '@/store/inspector';
import type { Results } from './scan-session';

const PAGE = 50;
const LEAST_ROW_HEIGHT = 60;
const ROW = {
  display: 'grid',
  gridTemplateColumns: { xs: 'minmax(0, 1fr)', sm: 'repeat(2, minmax(0, 1fr))' },
  gap: '2px 16px',
  width: '100%',
  px: 1,
  font: 'inherit',
  overflowWrap: 'anywhere',
  '&&&': { outlineOffset: -2 },
};

/** The token in its request and reply, where the file has them. */
function pasteOf({ token, exchange }: Row): InspectorInput {
  if (!exchange) return { text: token };
  const choice = readPaste(exchange).tokens.findIndex(({ text }) => text === token);
  return choice < 0 ? { text: token } : { text: exchange, choice };
}

interface Shown {
  keyInput: KeyInput;
  namesFiles: boolean;
}

function RowButton({ row, keyInput, namesFiles }: Shown & { row: Row }) {
  const { judgedAt, causes, statuses } = row;
  const [worst] = causes;
  const time = judgedAt === undefined ? {} : { judgeAt: 'typed' as const, typedTime: toIso(judgedAt) };
  const said = causes.map(({ clause }) => clause).join('; ');
  // The inspector must reach the row's verdict, so it gets this key or none.
  const open = () =>
    openInInspector({ ...pasteOf(row), ...time }, row.signature === 'unchecked' ? { text: '' } : keyInput);
  return (
    <ListItemButton component="button" onClick={open} title="Open in the inspector" sx={ROW}>
      <span>
        <Badge tone={worst?.severity ?? 'success'}>
          {row.isFailing ? (judgedAt === undefined ? 'Fails now' : 'Fails') : worst ? 'Warning' : 'No problem found'}
        </Badge>{' '}
        {said}
      </span>
      <Typography component="span" noWrap>
        {typeById(row.typeId)?.name}
        {row.subject && (
          <>
            {' '}
            · <code>{row.subject}</code>
          </>
        )}
      </Typography>
      <Hint component="span" noWrap>
        {judgedAt === undefined ? 'No time in the log: checked now' : formatUtc(judgedAt)}
        {row.signature === 'valid' && ' · signature valid'}
      </Hint>
      <Hint component="span">
        {[
          `Seen ${row.count === 1 ? 'once' : count(row.count, 'time')}`,
          statuses.length > 0 && `HTTP ${statuses.join(', ')}`,
          namesFiles ? `${row.file}, ${row.where}` : row.where,
        ]
          .filter(Boolean)
          .join(' · ')}
      </Hint>
    </ListItemButton>
  );
}

export function ScanList({ results, filter, ...shown }: Shown & { results: Results; filter: Filter }) {
  const scroller = useRef<HTMLDivElement>(null);
  const [start, setStart] = useState(0);
  const { latest: page } = useAsync(
    useCallback(() => results.scanner.page(filter, start, start + 3 * PAGE), [results, filter, start]),
  );

  // eslint-disable-next-line react-hooks/incompatible-library -- only matters to the React compiler, which is not in use
  const list = useVirtualizer({
    count: page?.total ?? 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => LEAST_ROW_HEIGHT,
    overscan: 8,
    onChange: ({ range }) => setStart(Math.max(0, Math.floor((range?.startIndex ?? 0) / PAGE) - 1) * PAGE),
  });
  useEffect(() => {
    scroller.current?.scrollTo(0, 0);
  }, [filter]);

  return (
    <>
      <Hint role="status">
        {page &&
          (page.total === 0
            ? 'No token matches the filter.'
            : `${count(page.total, 'token')} listed, failing ones first. Choose one to open it in the inspector.`)}
      </Hint>
      <Box ref={scroller} sx={{ maxHeight: 'max(24rem, 60vh)', overflowY: 'auto' }}>
        <List disablePadding style={{ height: list.getTotalSize() }} aria-label="Tokens">
          {list.getVirtualItems().map(({ index, start: top }) => {
            const row = page?.rows[index - page.start];
            return (
              <ListItem
                disablePadding
                divider
                key={index}
                ref={row && list.measureElement}
                data-index={index}
                style={{ position: 'absolute', top, minHeight: LEAST_ROW_HEIGHT }}
                aria-posinset={index + 1}
                aria-setsize={page?.total}
              >
                {row && <RowButton row={row} {...shown} />}
              </ListItem>
            );
          })}
        </List>
      </Box>
    </>
  );
}
