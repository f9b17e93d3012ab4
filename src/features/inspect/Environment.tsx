import Stack from '@mui/material/Stack';
import { useState } from 'react';
import { AddressButton } from '@/components/AddressButton';
import { Choice, type Option } from '@/components/Choice';
import { FetchFailure } from '@/components/FetchFailure';
import { Hint, Row } from '@/components/layout';
import type { Origin } from '@/core/inspect/report';
import { fetchPublicKeys } from '@/core/keys/read/fetch-public-keys';
import type { Failed } from '@/core/keys/read/fetch-json';
import type { TokenType } from '@/core/token-types/token-type';
import { setFetchedKeys, useProfile } from '@/store/profile';
import { useTeamCatalogue } from '@/store/team-catalogue';
import { updateInspector } from '@/store/workspace';

function FetchKeys({ name, jwksUri }: { name: string; jwksUri: string }) {
  const isFetched = useProfile(({ fetched }) => jwksUri in fetched);
  const [outcome, setOutcome] = useState<Failed | 'pending'>();
  async function fetchKeys() {
    setOutcome('pending');
    const result = await fetchPublicKeys(jwksUri);
    if ('text' in result) setFetchedKeys(jwksUri, result.text);
    setOutcome('fault' in result ? result : undefined);
  }
  const help = isFetched
    ? 'Fetched. They check later tokens too, until you reload.'
    : 'The profile names this address. Your browser fetches it with no cookies and without the token.';
  return (
    <Stack spacing={0.5}>
      <AddressButton
        action={`Fetch the keys of ${name}${isFetched ? ' again' : ''}`}
        address={jwksUri}
        disabled={outcome === 'pending'}
        onClick={() => void fetchKeys()}
      />
      <Hint role="status">{outcome === 'pending' ? 'Fetching…' : outcome ? 'No keys were taken from it.' : help}</Hint>
      {typeof outcome === 'object' && <FetchFailure {...outcome} />}
    </Stack>
  );
}

interface Props {
  origin: Origin;
  type: TokenType;
  chosen: string | undefined;
}

/** What the profile adds under the key field: whose keys were used, where to fetch them, and where the token went. */
export function Environment({ origin: { profile, environment, jwksUri, usesItsKeys }, type, chosen }: Props) {
  const all = useTeamCatalogue()?.profile?.environments.filter(({ typeId }) => typeId === type.id) ?? [];
  if (all.length === 0) return null;
  const target = chosen ?? environment;
  const names = [...new Set([...all.map(({ name }) => name), ...(chosen ? [chosen] : [])])];
  const options = names.map((name): Option => [name, name]);
  return (
    <Stack spacing={1.5}>
      {usesItsKeys && (
        <Hint data-testid="key-summary">
          Checked with the keys of {target ?? 'an environment'} in the profile {profile}. A key that you enter is used
          instead.
        </Hint>
      )}
      {jwksUri && <FetchKeys key={jwksUri} name={target ?? 'its environment'} jwksUri={jwksUri} />}
      {(names.length > 1 || !environment || chosen) && (
        <Row sx={{ alignItems: 'end' }}>
          <Choice
            label="Sent to"
            value={chosen ?? ''}
            options={[['', environment ? `Its own: ${environment}` : 'Not known'], ...options]}
            onChange={(name) => updateInspector({ environment: name || undefined })}
          />
          <Hint sx={{ pb: 1 }}>For this token only.</Hint>
        </Row>
      )}
    </Stack>
  );
}
