import { useEffect } from 'react';
import { TypeLinks } from '@/components/TypeLinks';
import { SIGNABLE_TYPES } from '@/core/token-types/all-types';
import { setText, useText } from '@/store/workspace';
import { SignForm } from './SignForm';

const LAST_TYPE = 'last-signed-type';

export function SignPage({ detail }: { detail?: string }) {
  const [lastTypeId] = useText(LAST_TYPE, SIGNABLE_TYPES[0]?.id);
  const type = SIGNABLE_TYPES.find(({ id }) => id === (detail ?? lastTypeId));
  useEffect(() => type && setText(LAST_TYPE, type.id), [type]);
  return (
    <>
      <TypeLinks page="sign" types={SIGNABLE_TYPES} current={type} />
      <div>
        <h1>{type ? `Sign: ${type.name}` : 'There is no form for that type. Choose one above.'}</h1>
        {type && (
          <p className="muted">
            {type.summary} <a href={`#/learn/${type.id}`}>Reference</a>
          </p>
        )}
      </div>
      {type && <SignForm key={type.id} type={type} />}
    </>
  );
}
