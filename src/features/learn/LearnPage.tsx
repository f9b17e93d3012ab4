import Link from '@mui/material/Link';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { Columns, Hint, PageHeading } from '@/components/layout';
import { Panel } from '@/components/Panel';
import { TypePicker } from '@/components/TypePicker';
import { go } from '@/store/navigation';
import { useIsProfileLoading } from '@/store/team-catalogue';
import { useTypes } from '@/store/token-types';
import { ErrorSearch } from './ErrorSearch';
import { Gallery } from './Gallery';
import { Reference } from './Reference';
import { Tour } from './Tour';

export function LearnPage({ detail }: { detail?: string }) {
  const types = useTypes();
  const isLoading = useIsProfileLoading();
  const type = types.find(({ id }) => id === detail);
  const picker = (
    <TypePicker label="Token type" types={types} value={type} onChange={(id) => id && go(`learn/${id}`)} />
  );
  if (type) return <Reference type={type} picker={picker} />;
  if (detail && isLoading) return <Hint aria-busy>Loading…</Hint>;
  return (
    <>
      <PageHeading title="Learn">How these tokens work, and how they go wrong.</PageHeading>
      <Columns>
        <Stack>
          <Tour />
          <ErrorSearch />
          <Panel title="Reference">
            <Typography>Each type’s claims, limits and errors.</Typography>
            {picker}
            <Typography>
              For tokens of your own: <Link href="#/profile">Write a team profile</Link>.
            </Typography>
          </Panel>
        </Stack>
        <Gallery />
      </Columns>
    </>
  );
}
