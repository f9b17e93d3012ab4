import { isObject, type JsonObject } from '../basics/json';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import { andList } from '../vocabulary/phrase';
import { POLICY_SOURCE, VERSION_3_RESOURCES } from './policy';

const BESIDE = {
  code: 'claim-misplaced',
  remedy: 'Put {{names}} inside "policy": { … }.',
  severity: 'warning',
  source: POLICY_SOURCE,
} as const;

const messages = defineMessages('beside-policy', {
  ignored: {
    ...BESIDE,
    message: 'The token has {{names}} beside the other claims, not inside policy. Only what is inside counts.',
  },
  unrestricted: {
    ...BESIDE,
    message: 'The token has {{names}} beside the other claims, not inside policy. So it is not restricted at all.',
  },
});

/** A policy's members that stand among the claims, where they restrict nothing. */
export function checkBesidePolicy(claims: JsonObject): Finding[] {
  const resources = VERSION_3_RESOURCES.filter((name) => isObject(claims[name]));
  if (resources.length === 0) return [];
  const names = [...('version' in claims ? ['version'] : []), ...resources];
  const [params, path] = [{ names: andList(names) }, resources[0]];
  if ('policy' in claims) return [messages.ignored(params, { path })];
  return [messages.unrestricted(params, { path, fix: { kind: 'nest-claims', names, under: 'policy' } })];
}
