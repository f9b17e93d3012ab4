import Box from '@mui/material/Box';
import List from '@mui/material/List';
import ListItem from '@mui/material/ListItem';
import ListItemButton from '@mui/material/ListItemButton';
import Typography from '@mui/material/Typography';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useRef, useState, type MouseEvent } from 'react';
import { Badge } from '@/components/Badge';
import { useAsync } from '@/components/hooks/use-async';
import { Hint } from '@/components/layout';
import { toIso } from '@/core/basics/time';
import { count } from '@/core/basics/words';
import type { InspectorInput } from '@/core/inspect/given';
import type { KeyInput } from '@/core/keys/key-reading';
import { readPaste } from '@/core/paste/read-paste';
import type { Filter } from '@/core/scan/filter-rows';
import type { Row } from '@/core/scan/row';
import { wordsOf } from '@/core/scan/row-words';
import { openInInspector } from '@/store/inspector';
import { keepPlace, useScanSession, type Results } from './scan-session';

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
  /** Where the tokens were sent. */
  environment?: string;
  namesFiles: boolean;
}

interface RowProps extends Shown {
  row: Row;
  onOpen: (button: HTMLElement) => void;
}

function RowButton({ row, keyInput, environment, namesFiles, onOpen }: RowProps) {
  const { judgedAt, causes } = row;
  const time = judgedAt === undefined ? {} : { judgeAt: 'typed' as const, typedTime: toIso(judgedAt) };
  const words = wordsOf(row);
  function open({ currentTarget }: MouseEvent<HTMLElement>) {
    onOpen(currentTarget);
    // The inspector must reach the row's verdict, so it gets this key or none.
    const usesKey = row.signature !== 'unchecked' && !row.usesProfileKeys;
    openInInspector({ ...pasteOf(row), ...time, environment }, usesKey ? keyInput : { text: '' });
  }
  return (
    <ListItemButton component="button" onClick={open} title="Open in the inspector" sx={ROW}>
      <span>
        <Badge tone={causes[0]?.severity ?? 'success'}>{words.badge}</Badge> {words.causes}
      </span>
      <Typography component="span" noWrap>
        {words.environment && (
          <>
            <b>{words.environment}</b> ·{' '}
          </>
        )}
        {row.typeName}
        {row.subject && (
          <>
            {' '}
            · <code>{row.subject}</code>
          </>
        )}
      </Typography>
      <Hint component="span" noWrap>
        {words.checked}
      </Hint>
      <Hint component="span">
        {words.seen} · {namesFiles ? `${row.file}, ${row.where}` : row.where}
      </Hint>
    </ListItemButton>
  );
}

/** The rows that are fetched begin a page before this one. */
const startFor = (index = 0) => Math.max(0, Math.floor(index / PAGE) - 1) * PAGE;

export function ScanList({ results, filter, ...shown }: Shown & { results: Results; filter: Filter }) {
  const scroller = useRef<HTMLDivElement>(null);
  const [place] = useState(() => useScanSession.getState().place);
  const [start, setStart] = useState(startFor(place?.index));
  const { latest: page } = useAsync(
    useCallback(() => results.scanner.page(filter, start, start + 3 * PAGE), [results, filter, start]),
  );

  // eslint-disable-next-line react-hooks/incompatible-library -- only matters to the React compiler, which is not in use
  const list = useVirtualizer({
    count: page?.total ?? place?.total ?? 0,
    initialOffset: place?.scrollTop,
    initialMeasurementsCache: place?.measured,
    getScrollElement: () => scroller.current,
    estimateSize: () => LEAST_ROW_HEIGHT,
    overscan: 8,
    onChange: ({ range }) => setStart(startFor(range?.startIndex ?? place?.index)),
  });

  const listed = useRef(filter);
  useEffect(() => {
    if (listed.current !== filter) scroller.current?.scrollTo(0, 0);
    listed.current = filter;
  }, [filter]);

  const leaveFrom = (index: number, button: HTMLElement) =>
    keepPlace({
      index,
      total: page?.total ?? 0,
      scrollTop: scroller.current?.scrollTop ?? 0,
      measured: list.takeSnapshot(),
      top: button.getBoundingClientRect().top,
    });

  // Back from the inspector, the row returns to where it was, once its page has come from the worker.
  useEffect(() => {
    if (!place || place !== useScanSession.getState().place) return;
    const button = scroller.current?.querySelector<HTMLElement>(`[data-index="${place.index}"] button`);
    if (!button) return;
    keepPlace(undefined);
    scrollBy(0, button.getBoundingClientRect().top - place.top);
    button.focus({ preventScroll: true });
  }, [place, page]);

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
                {row && <RowButton row={row} onOpen={(button) => leaveFrom(index, button)} {...shown} />}
              </ListItem>
            );
          })}
        </List>
      </Box>
    </>
  );
}
