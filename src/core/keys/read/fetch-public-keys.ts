import { isObject, type Json } from '../../basics/json';
import { defineMessages } from '../../vocabulary/define-messages';
import { isError } from '../../vocabulary/finding';
import { ANY_KEY_PAIR } from '../check/any-key-pair';
import { PRIVATE_MEMBERS } from '../key';
import { fetchJson, type Fetched } from './fetch-json';
import { readKey } from './read-key';

const messages = defineMessages('public-keys', {
  notJwks: {
    code: 'jwks-fetch-failed',
    message: 'The address answers with JSON that is not a JWKS with keys in it.',
    remedy: 'Check the address. It must be that of the key set, not of the discovery document.',
  },
  notPublic: {
    code: 'jwks-fetch-failed',
    message: 'The address publishes a private key or a shared secret. Anyone who can fetch it can sign tokens.',
    remedy: 'Tell its owner now. That key must be replaced, and only public keys published.',
  },
});

const isSecretJwk = (jwk: Json) => isObject(jwk) && ['k', ...PRIVATE_MEMBERS].some((name) => name in jwk);

/** For keys that are used without being shown: a set with any error is not taken. Call it only on the user's click. */
export async function fetchPublicKeys(jwksUri: string): Promise<Fetched> {
  const fetched = await fetchJson(jwksUri, 'JWKS');
  if (!('text' in fetched)) return fetched;
  const json = JSON.parse(fetched.text) as Json;
  const keys = isObject(json) && Array.isArray(json.keys) ? json.keys : [];
  if (keys.length === 0) return { fault: messages.notJwks() };
  if (keys.some(isSecretJwk)) return { fault: messages.notPublic() };
  const text = JSON.stringify({ keys });
  const fault = (await readKey({ text }, ANY_KEY_PAIR)).findings.find(isError);
  return fault ? { fault } : { text };
}
