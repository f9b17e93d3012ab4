import { currentSecond } from '@/components/hooks/use-now';
import { toBase64url, utf8 } from '@/core/bytes';
import { secretKey } from '@/core/keys/key';
import { ALGORITHMS } from '@/core/signature/algorithms';
import { signingInput, signToken } from '@/core/signature/primitives';
import { cryptoUnavailable } from '@/core/keys/key-reading';
import { INSPECT } from '@/store/navigation';
import { setInspector, setKey, useWorkspace } from '@/store/workspace';

/** A token with the commonest fault of all: the 15-minute lifetime of the vendor's own sample. */
export async function showExample(): Promise<void> {
  const iat = currentSecond() - 30;
  const header = { alg: 'HS256', typ: 'JWT' };
  const payload = JSON.stringify({
    app_key: 'exampleSdkKey',
    role_type: 1,
    iat,
    exp: iat + 900,
    user_id: 'customer-17',
    user_name: 'Customer',
  });
  const secret = toBase64url(crypto.getRandomValues(new Uint8Array(27)));
  const [hs256] = ALGORITHMS;
  if (!hs256 || cryptoUnavailable())
    return setInspector({ text: `${signingInput(header, payload)}.`, isWithheld: true });
  setInspector({ text: await signToken(header, payload, hs256, secretKey(utf8(secret))) });
  if (!useWorkspace.getState().keys[INSPECT]?.text) setKey(INSPECT, { text: secret });
}
