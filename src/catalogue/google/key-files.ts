import { asText } from '@/core/basics/json';
import type { Container, Setting } from '@/core/keys/containers/container';
import { flatten } from '@/core/keys/containers/flatten';
import { unwrapBase64 } from '@/core/keys/containers/unwrap-base64';
import type { KeyFile } from '@/core/keys/read/vendor-files';

export const serviceAccountFile: KeyFile = {
  open: ({ private_key: pem, client_email: account, private_key_id: keyId }) =>
    typeof pem === 'string' && account !== undefined
      ? { pem, file: { account: asText(account), keyId: asText(keyId) } }
      : undefined,
};

const isPayload = ({ path }: Setting) => path.join('.') === 'payload.data';

/** What Secret Manager answers with. The secret is in base64. */
export const googleSecret: Container = {
  name: 'secret manager’s reply',
  open({ documents }) {
    const settings = flatten(documents[0] ?? null);
    return settings.some(isPayload)
      ? settings.map((setting) => (isPayload(setting) ? unwrapBase64(setting) : setting))
      : [];
  },
};
