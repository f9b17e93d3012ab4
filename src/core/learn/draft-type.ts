import { asNumber } from '../basics/json';
import { capitalise } from '../basics/words';
import { ALGORITHMS } from '../vocabulary/algorithms';
import type { Profile, ProfileType } from '../profile/format';
import { toTokenType } from '../profile/to-token-type';
import { basisOf, draftPayload, isRegistered, sharedAudience } from './draft-payload';
import type { Group } from './group-tokens';
import { distinct, errorsOf, isFew, type Specimen } from './specimen';

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];

/** Lifetimes that differ may be longer still, so their limit is rounded up. */
function lifetimeOf(specimens: Specimen[]): ProfileType['lifetime'] {
  const all = distinct(specimens.map(({ claims }) => (asNumber(claims.exp) ?? NaN) - (asNumber(claims.iat) ?? NaN)));
  const longest = Math.ceil(Math.max(...all));
  if (!(longest >= 1)) return undefined;
  const unit = all.length === 1 ? 1 : ([DAY, HOUR, 5 * MINUTE].find((each) => longest > 2 * each) ?? MINUTE);
  return { max: Math.ceil(longest / unit) * unit };
}

/** With no issuer to go by: the audience, or else claims that the other tokens lack. */
function otherMarks({ specimens }: Group, required: string[], others: Specimen[]): ProfileType['recognise'] {
  const aud = sharedAudience(specimens);
  const rank = (name: string) => Number(others.some(({ claims }) => Object.hasOwn(claims, name)));
  const own = required.filter((name) => !isRegistered(name));
  const names = (own.length > 0 ? own : required).toSorted((a, b) => rank(a) - rank(b));
  if (aud === undefined) return Object.fromEntries(names.slice(0, 3).map((name) => [name, true]));
  const isShared = others.some(({ claims }) => [claims.aud].flat().includes(aud));
  return { ...(isShared && names[0] !== undefined && { [names[0]]: true }), aud };
}

const hostOf = (issuer: string) => issuer.replace(/^\w+:\/\/|\/$/g, '');

/** Such as "shop access", for the access tokens of https://id.shop.test. */
function wordsFor({ issuers, marks }: Group): string {
  const [shortest = ''] = issuers.map(hostOf).sort((a, b) => a.length - b.length);
  const labels = shortest.replace(/[:/].*/, '').split('.');
  const owner = labels.at(-2) ?? labels[0] ?? '';
  const kinds = Object.entries(marks).map(([name, value]) => (value === true ? name : value.replace(/token$/i, '')));
  const words = [/^[a-z]/i.test(owner) ? owner : 'team', ...kinds].join(' ').toLowerCase();
  return words
    .replace(/[^a-z\d]+/g, ' ')
    .slice(0, 28)
    .trim();
}

/** `base`, or with the first number that makes it new. */
export function unused(base: string, taken: string[], joint = '-'): string {
  let name = base;
  for (let number = 2; taken.includes(name); number += 1) name = `${base}${joint}${number}`;
  return name;
}

function draft(group: Group, others: Specimen[], takenIds: string[], skipped: string[]): ProfileType {
  const { specimens, issuers, marks } = group;
  const payload = draftPayload(specimens, skipped);
  const words = wordsFor(group);
  const lifetime = skipped.includes('exp') ? undefined : lifetimeOf(specimens);
  const id = unused(`${words.replaceAll(' ', '-')}-token`, takenIds);
  const used = distinct(specimens.map(({ token }) => token.header.object.alg));
  const algorithms = used.flatMap((alg) => ALGORITHMS.filter(({ name }) => name === alg).map(({ name }) => name));
  return {
    id,
    name: capitalise(id.replaceAll('-', ' ')),
    description: isFew(specimens)
      ? `Rests on only ${basisOf(specimens)}. Check the required claims, the constants and the lifetime.`
      : `Learned from ${basisOf(specimens)}.`,
    recognise: {
      ...(issuers.length > 0
        ? { iss: issuers.length === 1 ? issuers.join() : issuers }
        : otherMarks(group, payload.required, others)),
      ...marks,
    },
    ...(algorithms.length === used.length && { algorithms }),
    ...(lifetime && { lifetime }),
    payload,
  };
}

/** The engine asks more of a declared claim, such as not being empty. A rule that a working token breaks is dropped. */
export function draftType(group: Group, others: Specimen[], takenIds: string[], profile: Profile): ProfileType {
  const first = draft(group, others, takenIds, []);
  const type = toTokenType(first, profile);
  const broken = distinct(group.specimens.flatMap(({ token }) => errorsOf(token, type).map(({ path }) => path ?? '')));
  return broken.length > 0 ? draft(group, others, takenIds, broken) : first;
}

export function draftEnvironments({ issuers, specimens }: Group, type: string): NonNullable<Profile['environments']> {
  const names: string[] = [];
  return (issuers.length > 1 ? issuers : []).map((iss) => {
    const name = unused(hostOf(iss).trim().slice(-36) || 'issuer', names, ' ');
    names.push(name);
    const aud = sharedAudience(specimens.filter(({ claims }) => claims.iss === iss));
    return { name, type, claims: { iss, ...(aud !== undefined && { aud }) } };
  });
}
