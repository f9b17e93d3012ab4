import Chip from '@mui/material/Chip';
import Link from '@mui/material/Link';
import { useEffect } from 'react';
import { MAIN_TYPES } from '@/catalogue/main-types';
import { TypePicker } from '@/components/TypePicker';
import { Hint, PageHeading, Row } from '@/components/layout';
import { hasForm } from '@/core/token-types/generic';
import { go, signRoute } from '@/store/navigation';
import { useIsProfileLoading } from '@/store/team-catalogue';
import { useTypes } from '@/store/token-types';
import { setText, useText } from '@/store/workspace';
import { SignForm } from './SignForm';

const LAST_TYPE = 'last-signed-type';
const MOST_TEAM_CHIPS = 4;

export function SignPage({ detail }: { detail?: string }) {
  const types = useTypes().filter(hasForm);
  const isLoading = useIsProfileLoading();
  const [lastTypeId] = useText(LAST_TYPE);
  const teams = types.filter(({ isTeams }) => isTeams);
  const fallback = detail === undefined && !isLoading ? (teams[0] ?? types[0]) : undefined;
  const type = types.find(({ id }) => id === (detail ?? lastTypeId)) ?? fallback;
  useEffect(() => type && setText(LAST_TYPE, type.id), [type]);
  if (!type && isLoading) return <Hint aria-busy>Loading…</Hint>;
  return (
    <>
      <PageHeading
        title={type ? `Sign: ${type.name}` : 'There is no form for that type'}
        action={<TypePicker label="Token type" types={types} value={type} onChange={(id) => id && go(signRoute(id))} />}
      >
        {type ? (
          <>
            {type.summary} <Link href={`#/learn/${type.id}`}>Reference</Link>
          </>
        ) : (
          'Choose one from the list. If it is your team’s own type, open the team’s profile file.'
        )}
      </PageHeading>
      <Row as="nav" aria-label="Most used types">
        {[...teams.slice(0, MOST_TEAM_CHIPS), ...MAIN_TYPES].map((main) => (
          <Chip
            key={main.id}
            component="a"
            href={`#/${signRoute(main.id)}`}
            clickable
            size="medium"
            label={main.name}
            aria-current={main === type ? 'page' : undefined}
            color={main === type ? 'primary' : 'default'}
            variant={main === type ? 'filled' : 'outlined'}
          />
        ))}
      </Row>
      {type && <SignForm key={type.id} type={type} />}
    </>
  );
}
