import { mdiTrayArrowDown } from '@mdi/js';
import Button from '@mui/material/Button';
import Chip from '@mui/material/Chip';
import { useMemo } from 'react';
import { ToneIcon } from '@/components/Badge';
import { download } from '@/components/download';
import { Field } from '@/components/Field';
import { useAsync } from '@/components/hooks/use-async';
import { Icon } from '@/components/Icon';
import { Row, Hint } from '@/components/layout';
import { Toggle } from '@/components/Toggle';
import { grouped } from '@/core/basics/words';
import type { EnvironmentCount } from '@/core/scan/environments';
import type { Filter } from '@/core/scan/filter-rows';
import { environmentName } from '@/core/scan/sentences';
import type { Summary } from '@/core/scan/summary';
import { setFilter, type Results } from './scan-session';

const MOST_GROUPS = 30;

export function ScanFilters({
  groups,
  environments,
  filter,
  results,
}: {
  groups: Summary['groups'];
  environments: EnvironmentCount[];
  filter: Filter;
  results: Results;
}) {
  const { span, environment } = filter;
  const { latest: within } = useAsync(
    useMemo(
      () => (span || environment !== undefined ? () => results.scanner.countCauses({ span, environment }) : undefined),
      [results, span, environment],
    ),
  );
  const save = async (format: 'csv' | 'json') =>
    download(`tokens.${format}`, await results.scanner.export(filter, format));
  return (
    <>
      {environments.length > 1 && (
        <Row role="group" aria-label="Environments">
          {environments.map(({ name, tokens }) => (
            <Chip
              key={name}
              size="medium"
              variant={name === environment ? 'filled' : 'outlined'}
              color="primary"
              label={
                <>
                  {environmentName(name)} <b>{grouped(tokens)}</b>
                </>
              }
              aria-pressed={name === environment}
              onClick={() => setFilter({ environment: name === environment ? undefined : name })}
            />
          ))}
        </Row>
      )}
      {groups.length > 0 && (
        <Row role="group" aria-label="Causes">
          {groups.slice(0, MOST_GROUPS).map(({ cause, count }) => {
            const isChosen = filter.causeId === cause.id;
            return (
              <Chip
                key={cause.id}
                size="medium"
                variant={isChosen ? 'filled' : 'outlined'}
                color={cause.severity}
                icon={<ToneIcon tone={cause.severity} />}
                label={
                  <>
                    {cause.clause} <b>{grouped(within ? (within.get(cause.id) ?? 0) : count)}</b>
                  </>
                }
                aria-pressed={isChosen}
                onClick={() => setFilter({ causeId: isChosen ? undefined : cause.id })}
              />
            );
          })}
          {groups.length > MOST_GROUPS && <Hint>and {groups.length - MOST_GROUPS} rarer causes</Hint>}
        </Row>
      )}
      <Field
        label="Filter"
        value={filter.text}
        placeholder="Any words from a row or the summary"
        onChange={(text) => setFilter({ text })}
        actions={
          <>
            <Toggle
              label="Only failing"
              checked={filter.onlyFailing}
              onChange={(onlyFailing) => setFilter({ onlyFailing })}
            />
            {(['csv', 'json'] as const).map((format) => (
              <Button key={format} startIcon={<Icon path={mdiTrayArrowDown} />} onClick={() => void save(format)}>
                Export {format.toUpperCase()}
              </Button>
            ))}
          </>
        }
      />
    </>
  );
}
