import { isObject } from '@/core/basics/json';
import type { Container } from '@/core/keys/containers/container';
import { flatten } from '@/core/keys/containers/flatten';

const KEY_PROVIDERS = 'org.keycloak.keys.KeyProvider';

/** A realm's public page, or its export. A client's secret is text, and a key provider's is base64url. */
export const keycloakRealm: Container = {
  name: 'Keycloak realm',
  open({ documents }) {
    const realms = documents.flat().filter(isObject);
    if (!realms.some((realm) => 'realm' in realm && ('public_key' in realm || 'components' in realm))) return [];
    return flatten(realms).map((setting) => {
      const start = setting.path.indexOf(KEY_PROVIDERS);
      if (start < 0) return setting;
      const path = setting.path.slice(start + 1).filter((name) => name !== 'config');
      return { ...setting, path, encoding: path.at(-1) === 'secret' ? 'base64url' : undefined };
    });
  },
};
