import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { PageHeading, Columns } from '@/components/layout';
import { Panel } from '@/components/Panel';
import { TypePicker } from '@/components/TypePicker';
import { TOKEN_TYPES, typeById } from '@/catalogue/all-types';
import { go } from '@/store/navigation';
import { ErrorSearch } from './ErrorSearch';
import { Gallery } from './Gallery';
import { Reference } from './Reference';
import { Tour } from './Tour';

export function LearnPage({ detail }: { detail?: string }) {
  const type = typeById(detail);
  const picker = (
    <TypePicker label="Token type" types={TOKEN_TYPES} value={type} onChange={(id) => id && go(`learn/${id}`)} />
  );
  if (type) return <Reference type={type} picker={picker} />;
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
          </Panel>
        </Stack>
        <Gallery />
      </Columns>
    </>
  );
}
