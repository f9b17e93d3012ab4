import Chip from '@mui/material/Chip';
import Link from '@mui/material/Link';
import { useEffect } from 'react';
import { SIGNABLE_TYPES } from '@/catalogue/all-types';
import { MAIN_TYPES } from '@/catalogue/main-types';
import { TypePicker } from '@/components/TypePicker';
import { PageHeading, Row } from '@/components/layout';
import { go, signRoute } from '@/store/navigation';
import { setText, useText } from '@/store/workspace';
import { SignForm } from './SignForm';

const LAST_TYPE = 'last-signed-type';

export function SignPage({ detail }: { detail?: string }) {
  const [lastTypeId] = useText(LAST_TYPE, SIGNABLE_TYPES[0]?.id);
  const type = SIGNABLE_TYPES.find(({ id }) => id === (detail ?? lastTypeId));
  useEffect(() => type && setText(LAST_TYPE, type.id), [type]);
  return (
    <>
      <PageHeading
        title={type ? `Sign: ${type.name}` : 'There is no form for that type'}
        action={
          <TypePicker
            label="Token type"
            types={SIGNABLE_TYPES}
            value={type}
            onChange={(id) => id && go(signRoute(id))}
          />
        }
      >
        {type ? (
          <>
            {type.summary} <Link href={`#/learn/${type.id}`}>Reference</Link>
          </>
        ) : (
          'Choose one from the list.'
        )}
      </PageHeading>
      <Row as="nav" aria-label="Most used types">
        {MAIN_TYPES.map((main) => (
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
