import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { useDeferredValue, useEffect } from 'react';
import { PageHeading } from '@/components/layout';
import { onDemand } from '@/components/on-demand';
import { Panel } from '@/components/Panel';
import { openProfileWith } from '@/store/handed-sample';
import { useIsProfileLoading } from '@/store/team-catalogue';
import { useKey } from '@/store/workspace';
import { RejectedRequests } from './RejectedRequests';
import { isSameProfile, useScanProfile } from './scan-profile';
import { prepareScan, useScanSession } from './scan-session';
import { ScanFilters } from './ScanFilters';
import { SCAN, ScanInput } from './ScanInput';
import { ScanList } from './ScanList';
import { ScanSummary } from './ScanSummary';

const CleanHar = onDemand(async () => (await import('./CleanHar')).CleanHar, null);
const ScanChart = onDemand(async () => (await import('./ScanChart')).ScanChart, null);

export function ScanPage() {
  const { inputs, filter, times, ...session } = useScanSession();
  const team = useScanProfile();
  // What was found under another profile is no verdict, and its rows would open with a different one.
  const isOutdated = useIsProfileLoading() || (inputs !== undefined && !isSameProfile(inputs.team, team));
  const { summary, results } = isOutdated ? {} : session;
  const key = useKey(SCAN);
  useEffect(prepareScan, []);
  // The list follows the summary in a task of its own, so that the two together do not stall the page.
  const isListDue = useDeferredValue(results) === results;
  return (
    <>
      <PageHeading title="Scan a log">
        Finds every token in logs and HAR files, and checks each at the time it was seen. The files stay on this
        computer.
      </PageHeading>
      <ScanInput />
      <ScanSummary summary={summary} isStale={isOutdated || inputs?.key !== key || inputs.times !== times} />
      {inputs && results && summary && summary.requestCounts.rejected > 0 && (
        <RejectedRequests results={results} summary={summary} keyInput={inputs.key} />
      )}
      {inputs && summary?.files.some(({ format }) => format.includes('HAR')) && (
        <CleanHar files={inputs.files} read={summary.files} />
      )}
      {isListDue && summary?.timeline && (
        <Panel title="Sightings over time">
          {/* Holds the chart's place while its code loads. */}
          <Box sx={{ minHeight: 250 }}>
            <ScanChart timeline={summary.timeline} span={filter.span} />
          </Box>
        </Panel>
      )}
      {isListDue && inputs && results && summary && summary.tokens > 0 && (
        <Panel
          title="Tokens"
          actions={
            <Button onClick={() => void results.scanner.sample().then(openProfileWith)}>
              Draft a type from the passing tokens
            </Button>
          }
        >
          <ScanFilters
            groups={summary.groups}
            environments={summary.profile?.environments ?? []}
            filter={filter}
            results={results}
          />
          <ScanList
            results={results}
            filter={filter}
            keyInput={inputs.key}
            environment={inputs.environment}
            namesFiles={summary.files.length > 1 || summary.files[0]?.name !== inputs.files[0]?.name}
          />
        </Panel>
      )}
    </>
  );
}
