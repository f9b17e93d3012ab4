import type { Container, Setting } from '@/core/keys/containers/container';
import { flatten } from '@/core/keys/containers/flatten';
import { unwrapBase64 } from '@/core/keys/containers/unwrap-base64';

const isBinary = ({ path }: Setting) => path.join('.') === 'SecretBinary';

/** What Secrets Manager answers with. A binary secret is in base64. */
export const awsSecret: Container = {
  name: 'secret manager’s reply',
  open({ documents }) {
    const settings = flatten(documents[0] ?? null);
    if (!settings.some((setting) => isBinary(setting) || setting.path[0] === 'SecretString')) return [];
    return settings.map((setting) => (isBinary(setting) ? unwrapBase64(setting) : setting));
  },
};
