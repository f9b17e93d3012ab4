import Link from '@mui/material/Link';
import { useEffect } from 'react';
import { PageHeading } from '@/components/layout';
import { TypePicker } from '@/components/TypePicker';
import { SIGNABLE_TYPES } from '@/catalogue/all-types';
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
      {type && <SignForm key={type.id} type={type} />}
    </>
  );
}
