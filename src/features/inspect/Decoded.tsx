import Box from '@mui/material/Box';
import Card from '@mui/material/Card';
import Stack from '@mui/material/Stack';
import ToggleButton from '@mui/material/ToggleButton';
import ToggleButtonGroup from '@mui/material/ToggleButtonGroup';
import { memo } from 'react';
import { Badge } from '@/components/Badge';
import { DecodedJson } from '@/components/DecodedJson';
import { LoadFailure } from '@/components/LoadFailure';
import { useAsync } from '@/components/hooks/use-async';
import { Row } from '@/components/layout';
import { onDemand } from '@/components/on-demand';
import { reindent } from '@/core/basics/json';
import { loadOnce } from '@/core/basics/load-once';
import type { Part } from '@/core/token/token';
import { useDecodedView } from './pointing';
import type { Inspection } from './use-inspection';

const loadTable = loadOnce(() => import('./ClaimsTable'));
const Timeline = onDemand(async () => (await import('./Timeline')).Timeline, null);
const TokenActions = onDemand(async () => (await import('./TokenActions')).TokenActions, null);
const SupportTools = onDemand(async () => (await import('./SupportTools')).SupportTools, null);

const SIGNATURE_STATES = {
  valid: ['success', 'Signature valid'],
  invalid: ['error', 'Signature invalid'],
  unchecked: ['info', 'Signature not checked'],
} as const;
const LOOK = {
  '& [data-marked=true]': { bgcolor: 'rgb(var(--mui-palette-primary-mainChannel) / 0.1)' },
  '& tr[data-marked=true] > th': { boxShadow: 'inset 3px 0 var(--mui-palette-primary-main)' },
};

const ViewChoice = memo(function ViewChoice({ view, hasTable }: { view: string; hasTable: boolean }) {
  return (
    <ToggleButtonGroup
      exclusive
      size="small"
      aria-label="View"
      value={view}
      onChange={(_, chosen: 'table' | 'json' | null) => chosen && useDecodedView.setState({ view: chosen })}
      sx={{ '& button': { px: 1.25, py: 0.375 } }}
    >
      <ToggleButton value="table" disabled={!hasTable}>
        Table
      </ToggleButton>
      <ToggleButton value="json">JSON</ToggleButton>
    </ToggleButtonGroup>
  );
});

function Signature({ state }: { state: keyof typeof SIGNATURE_STATES }) {
  const isMarked = useDecodedView(({ part }) => part === 'signature');
  const [tone, words] = SIGNATURE_STATES[state];
  return (
    <Box data-marked={isMarked} sx={{ p: 0.5, mr: 'auto', borderRadius: 1 }}>
      <Badge tone={tone}>{words}</Badge>
    </Box>
  );
}

const Json = memo(function Json({ name, part: { text, isJson } }: { name: 'header' | 'payload'; part: Part }) {
  const marked = useDecodedView(({ part, claim }) => part === name || claim);
  return <DecodedJson name={name} text={isJson ? reindent(text) : text} marked={marked} />;
});

/** A table cannot show a part that is broken, or that is no JSON object. */
const fitsTable = ({ text, isJson, members }: Part) => text === '' || (isJson && members.length > 0);

/** The decoded token. Its JSON needs neither the engine nor more code, so that is shown until the table can be. */
export function Decoded({ inspection }: { inspection: Inspection }) {
  const { key, pasted, token, type, judgedAt, report, ofSamePaste } = inspection;
  const { header, payload } = token;
  const { value: table = loadTable.loaded, retry } = useAsync(loadTable);
  const chosen = useDecodedView(({ view }) => view) ?? (fitsTable(header) && fitsTable(payload) ? 'table' : 'json');
  const hasTable = table && type && header.members.length + payload.members.length > 0;
  const view = hasTable ? chosen : 'json';
  return (
    <Card component="section" aria-label="Claims" sx={LOOK}>
      <Stack spacing={1} sx={{ p: { xs: 1, sm: 1.5 } }}>
        <Row>
          <ViewChoice view={view} hasTable={Boolean(hasTable)} />
          {type && (
            <>
              <Signature state={report?.signature ?? 'unchecked'} />
              <SupportTools key={pasted.text} report={report} />
            </>
          )}
        </Row>
        <LoadFailure retry={retry} />
        {hasTable && view === 'table' && (
          <table.ClaimsTable {...{ token, type, judgedAt }} findings={report?.findings ?? []} />
        )}
        <div hidden={view !== 'json'}>
          <Json name="header" part={header} />
          <Json name="payload" part={payload} />
        </div>
        {type && <Timeline claims={payload.object} judgedAt={judgedAt} isNow={ofSamePaste?.isNow ?? true} />}
        <Row sx={{ '&:empty': { display: 'none' } }}>
          {ofSamePaste && <TokenActions report={ofSamePaste} keyInput={key} isSettled={Boolean(report)} />}
        </Row>
      </Stack>
    </Card>
  );
}
