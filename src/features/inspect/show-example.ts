import { currentSecond } from '@/components/hooks/use-now';
import { toBase64url, utf8 } from '@/core/basics/bytes';
import { stringify } from '@/core/basics/json';
import { secretKey } from '@/core/keys/key';
import { cryptoUnavailable } from '@/core/keys/key-reading';
import { signToken } from '@/core/signature/primitives';
import { signingInput } from '@/core/token/signing-input';
import { algorithmNamed } from '@/core/vocabulary/algorithms';
import { replaceInspector } from '@/store/inspector';
import { INSPECT } from '@/store/navigation';
import { enterSandbox } from '@/store/sandbox';
import { useWorkspace } from '@/store/workspace';
import type { Example } from './examples';

const HEADER = { alg: 'HS256', typ: 'JWT' };
const secret = toBase64url(crypto.getRandomValues(new Uint8Array(27)));

export async function showExample({ title, claims, signsWith, paste = (token) => token }: Example): Promise<void> {
  const payload = stringify(claims(currentSecond()));
  const algorithm = algorithmNamed(HEADER.alg);
  if (!algorithm || cryptoUnavailable()) {
    const text = `${signingInput(HEADER, payload)}.`;
    return replaceInspector({ text, linkedToken: text, isWithheld: true });
  }
  const text = paste(await signToken(HEADER, payload, algorithm, secretKey(utf8(signsWith?.(secret) ?? secret))));
  const key = { text: secret, origin: 'example' } as const;
  const typedKey = useWorkspace.getState().keys[INSPECT]?.text;
  // The user's own key is set aside, not replaced.
  if (typedKey && typedKey !== secret)
    enterSandbox(
      { inspector: { text }, keys: { [INSPECT]: key } },
      { exhibit: title, target: '[data-testid="verdict"]' },
    );
  else replaceInspector({ text }, key);
}
