import { VENDOR_FILES } from '@/catalogue/all-key-files';
import { ANY_KEY_PAIR } from '@/core/keys/check/any-key-pair';
import { haveSamePublicKey, nameKey, type Key } from '@/core/keys/key';
import { readKey } from '@/core/keys/read/read-key';
import { defineMessages } from '@/core/vocabulary/define-messages';
import type { Finding } from '@/core/vocabulary/finding';
import type { InForce } from './in-force';

const messages = defineMessages('key-environment', {
  found: {
    code: 'environment-found',
    message: '{{key}} is in the profile, as a key of {{owners}}.',
    remedy: '',
  },
  elsewhere: {
    code: 'environment-mismatch',
    message: '{{key}} is a key of {{owners}} in the profile, and not of {{target}}.',
    remedy: 'Give each environment its own keys, or one will accept the other’s tokens.',
  },
  unknown: {
    code: 'environment-unknown',
    message: '{{key}} is not among the keys that the profile itself holds.',
    remedy: 'If it is a new key, add it to its environment there.',
  },
});

/** Which of the profile's environments each key belongs to. */
export async function placeKeys(keys: Key[], { catalogue, environment: target }: InForce): Promise<Finding[]> {
  const sets = await Promise.all(
    (catalogue.profile?.environments ?? [])
      .flatMap(({ name, key }) => (key ? { name, key } : []))
      .map(async ({ name, key }) => ({ name, held: (await readKey(key, ANY_KEY_PAIR, VENDOR_FILES)).keys })),
  );
  return (sets.length > 0 ? keys : []).map((key) => {
    const holders = sets.filter(({ held }) => held.some((other) => haveSamePublicKey(key, other)));
    const names = [...new Set(holders.map(({ name }) => name))];
    if (names.length === 0) return messages.unknown({ key: nameKey(key) });
    const params = { key: nameKey(key), owners: { items: names, joint: 'and' as const } };
    return target === undefined || names.includes(target)
      ? messages.found(params)
      : messages.elsewhere({ ...params, target });
  });
}
