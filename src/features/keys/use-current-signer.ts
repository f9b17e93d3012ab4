import { useMemo } from 'react';
import { useAsync } from '@/components/hooks/use-async';
import { placeOfChosen } from '@/core/inspect/decode-paste';
import type { KeyReading } from '@/core/keys/key-reading';
import { readPaste } from '@/core/paste/read-paste';
import { checkSignature } from '@/core/signature/check-signature';
import { generic } from '@/core/token-types/generic';
import { parseToken } from '@/core/token/parse-token';
import { useWorkspace } from '@/store/workspace';

/** Which key verifies the token that is in the inspector. */
export function useCurrentSigner(reading: KeyReading | undefined) {
  const input = useWorkspace(({ inspector }) => inspector);
  const token = useMemo(() => {
    const { tokens } = readPaste(input.text);
    return input.isWithheld ? undefined : tokens[placeOfChosen(input, tokens)]?.text;
  }, [input]);
  const { value, isPending } = useAsync(
    useMemo(
      () =>
        token && reading ? () => checkSignature(parseToken(token), generic, reading, { diagnoses: false }) : undefined,
      [token, reading],
    ),
  );
  return { hasToken: token !== undefined, signer: value?.signer, isPending };
}
