import Button from '@mui/material/Button';
import { useState } from 'react';
import { Row } from '@/components/layout';
import { TypePicker } from '@/components/TypePicker';
import { pretty } from '@/core/basics/json';
import { canSign, fits, type Key } from '@/core/keys/key';
import type { KeyInput } from '@/core/keys/key-reading';
import { algorithmsOf, initialValues, isFreeForm } from '@/core/sign/form';
import { hasForm } from '@/core/token-types/generic';
import type { TokenType } from '@/core/token-types/token-type';
import { ALGORITHMS } from '@/core/vocabulary/algorithms';
import { INSPECT, openWithKey, signRoute } from '@/store/navigation';
import { useTypes } from '@/store/token-types';
import { replaceWorkspace, setForm, useWorkspace } from '@/store/workspace';

function signWith(type: TokenType, key: Key, input: KeyInput) {
  const values = useWorkspace.getState().forms[type.id] ?? initialValues(type);
  // The free form's algorithm is in its header. Set it, unless the user has written their own.
  const setsHeader = isFreeForm(type) && values.header === initialValues(type).header;
  if (setsHeader) {
    setForm(type.id, {
      ...values,
      header: pretty({ alg: ALGORITHMS.find((algorithm) => fits(key, algorithm))?.name ?? '', typ: 'JWT' }),
    });
  }
  function restoreHeader() {
    setForm(type.id, values);
    // An open form reads its values again only when the workspace is replaced.
    replaceWorkspace(useWorkspace.getState());
  }
  openWithKey(signRoute(type.id), input, setsHeader ? restoreHeader : undefined);
}

/** `input` is the text that carries `of` to another page's key field. */
export function UseKey({ of: key, input }: { of: Key; input: KeyInput }) {
  const types = useTypes()
    .filter(hasForm)
    .filter((type) => type.algorithms.length === 0 || algorithmsOf(type).some((algorithm) => fits(key, algorithm)));
  const [typeId, setTypeId] = useState<string>();
  const type = types.find(({ id }) => id === typeId) ?? types[0];
  return (
    <Row sx={{ rowGap: 1.5, alignItems: 'end' }}>
      <Button variant="outlined" size="medium" onClick={() => openWithKey(INSPECT, input)}>
        Verify with this key
      </Button>
      {canSign(key) && type && (
        <>
          <Button variant="outlined" size="medium" onClick={() => signWith(type, key, input)}>
            Sign with this key
          </Button>
          <TypePicker label="Token type to sign" types={types} value={type} onChange={setTypeId} />
        </>
      )}
    </Row>
  );
}
