import { mdiTrayArrowDown } from '@mdi/js';
import Button from '@mui/material/Button';
import List from '@mui/material/List';
import ListItem from '@mui/material/ListItem';
import ListItemButton from '@mui/material/ListItemButton';
import { useCallback, useState } from 'react';
import { Badge } from '@/components/Badge';
import { download } from '@/components/download';
import { useAsync } from '@/components/hooks/use-async';
import { Icon } from '@/components/Icon';
import { Hint, Row } from '@/components/layout';
import { Panel } from '@/components/Panel';
import { formatUtc } from '@/core/basics/time';
import { count, grouped } from '@/core/basics/words';
import type { KeyInput } from '@/core/keys/key-reading';
import type { RejectedRequest } from '@/core/scan/requests/rejected-requests';
import type { Summary } from '@/core/scan/summary';
import { write } from '@/core/vocabulary/phrase';
import { openInInspector } from '@/store/inspector';
import { useScanSession, type Results } from './scan-session';

const [AT_FIRST, MORE] = [10, 100];
const ROW = {
  display: 'grid',
  gap: '2px',
  width: '100%',
  px: 1,
  font: 'inherit',
  overflowWrap: 'anywhere',
  '&&&': { outlineOffset: -2 },
};

/** The request that was opened, until Back has returned to it. */
const opened = new WeakMap<Results, number>();

function Description({ request, namesFile }: { request: RejectedRequest; namesFile: boolean }) {
  const {
    status,
    method,
    url,
    file,
    where,
    at,
    findings: [cause],
  } = request;
  return (
    <>
      <span>
        <Badge tone={cause?.severity === 'error' ? 'error' : 'warning'}>
          {status > 0 ? `HTTP ${status}` : 'Blocked'}
        </Badge>{' '}
        <code>
          {method} {url}
        </code>
      </span>
      {cause && (
        <span>
          {cause.certainty === 'likely' && <b>{cause.severity === 'error' ? 'Likely' : 'Possible'} cause: </b>}
          {write(cause.message)}
        </span>
      )}
      <Hint component="span">
        {[at !== undefined && formatUtc(at), namesFile ? `${file}, ${where}` : where].filter(Boolean).join(' · ')}
      </Hint>
    </>
  );
}

export function RejectedRequests({
  results,
  summary,
  keyInput,
}: {
  results: Results;
  summary: Summary;
  keyInput: KeyInput;
}) {
  const { rejected, unlisted } = summary.requestCounts;
  const [returnsTo] = useState(() => opened.get(results));
  const [most, setMost] = useState(Math.max(AT_FIRST, (returnsTo ?? 0) + 3));
  const { latest: requests = [] } = useAsync(useCallback(() => results.scanner.requests(most), [results, most]));
  const left = rejected - unlisted - most;

  const open = ({ input, usesKey }: RejectedRequest, index: number) => {
    opened.set(results, index);
    openInInspector(input, usesKey ? keyInput : { text: '' });
  };
  const returnTo = useCallback(
    (button: HTMLElement | null) => {
      if (!button || !opened.delete(results)) return;
      button.focus({ preventScroll: true });
      button.scrollIntoView({ block: 'center' });
    },
    [results],
  );
  const save = async () =>
    download('requests.json', await results.scanner.export(useScanSession.getState().filter, 'json'));

  return (
    <Panel
      title="Rejected requests"
      // With tokens, their list has the export.
      actions={
        summary.tokens === 0 && (
          <Button startIcon={<Icon path={mdiTrayArrowDown} />} onClick={() => void save()}>
            Export JSON
          </Button>
        )
      }
    >
      <Hint>Choose one to open it in the inspector, with its reply and the fix.</Hint>
      <List disablePadding aria-label="Rejected requests">
        {requests.map((request, index) => (
          <ListItem disablePadding divider={index < requests.length - 1} key={index}>
            <ListItemButton
              component="button"
              ref={index === returnsTo ? returnTo : undefined}
              onClick={() => open(request, index)}
              title="Open in the inspector"
              sx={ROW}
            >
              <Description request={request} namesFile={summary.files.length > 1} />
            </ListItemButton>
          </ListItem>
        ))}
      </List>
      {left > 0 && (
        <Row>
          <Button onClick={() => setMost(most + MORE)}>Show more ({grouped(left)} left)</Button>
        </Row>
      )}
      {left <= 0 && unlisted > 0 && (
        <Hint>{count(unlisted, 'more request')} could only be counted. Split the file to see them.</Hint>
      )}
    </Panel>
  );
}
