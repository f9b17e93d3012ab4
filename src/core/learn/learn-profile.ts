import { allOf, count } from '../basics/words';
import type { Catalogue } from '../catalogue/catalogue';
import { claimsOf } from '../rules/check-rules';
import { generic } from '../token-types/generic';
import { isVendors, recognise } from '../token-types/recognise';
import { parseToken } from '../token/parse-token';
import { FORMAT, VERSION, type Profile, type ProfileType } from '../profile/format';
import { toTokenType } from '../profile/to-token-type';
import { basisOf } from './draft-payload';
import { draftEnvironments, draftType } from './draft-type';
import { groupTokens, type Group } from './group-tokens';
import type { Sample } from './sample';
import { distinct, errorsOf, isFew, specimenOf, type Specimen } from './specimen';

export interface Learned {
  /** Undefined when no token could be used. */
  profile?: Profile;
  /** The tokens that it rests on, all of which pass it. */
  used: string[];
  /** What was drafted, what to check and what was left out. */
  remarks: string[];
}

const MOST_TYPES = 12;
const EMPTY: Profile = { format: FORMAT, version: VERSION, name: 'My team' };

const leftOut = (amount: number, why: string) => (amount > 0 ? [`Left out ${count(amount, 'token')} ${why}.`] : []);

function sortOut(texts: string[], { types }: Catalogue) {
  const specimens: Specimen[] = [];
  const vendors: string[] = [];
  let [encrypted, broken] = [0, 0];
  for (const token of distinct(texts).map((text) => parseToken(text))) {
    const recognition = recognise(claimsOf(token), types);
    if (token.isEncrypted) encrypted += 1;
    else if (isVendors(recognition)) vendors.push(recognition.type.name);
    else if (!token.payload.isJson || !token.payload.isWhole || errorsOf(token, generic).length > 0) broken += 1;
    else specimens.push(specimenOf(token));
  }
  const remarks = [
    ...leftOut(vendors.length, `of a built-in type (${allOf(distinct(vendors))})`),
    ...leftOut(broken, 'with an error, which Inspect can name'),
    ...leftOut(encrypted, 'whose claims are encrypted'),
  ];
  return { specimens, remarks };
}

interface Draft {
  group: Group;
  type: ProfileType;
}

/** A type is kept only if its own tokens pass it, and it takes none from a type that is already kept. */
function draftAll(groups: Group[], takenIds: string[]): Draft[] {
  const kept: Draft[] = [];
  const hasIssuer = ({ issuers }: Group) => Number(issuers.length > 0);
  for (const group of groups.slice(0, MOST_TYPES).sort((a, b) => hasIssuer(b) - hasIssuer(a))) {
    const others = groups.flatMap((other) => (other === group ? [] : other.specimens));
    const type = draftType(group, others, [...takenIds, ...kept.map((each) => each.type.id)], EMPTY);
    const all = [...kept, { group, type }];
    const types = all.map((each) => toTokenType(each.type, EMPTY));
    const fits = all.every((each) =>
      each.group.specimens.every(({ token }) => {
        const found = recognise(claimsOf(token), types).type;
        return found.id === each.type.id && (each.group !== group || errorsOf(token, found).length === 0);
      }),
    );
    if (fits && Object.keys(type.recognise).length > 0) kept.push({ group, type });
  }
  return kept;
}

function describe({ group: { specimens, issuers }, type }: Draft): string[] {
  const rare = Object.entries(type.payload?.properties ?? {}).flatMap(([name, { description }]) =>
    description ? name : [],
  );
  const environments = issuers.length > 1 ? `, with an environment for each of its ${issuers.length} issuers` : '';
  const whyNoIssuer = specimens.some(({ claims }) => 'iss' in claims)
    ? 'Its iss may name a person or a customer, and was not copied'
    : 'It has no iss';
  return [
    `Drafted ${type.id} from ${basisOf(specimens)}${environments}.`,
    isFew(specimens)
      ? `That is few, so ${type.id} may ask too much. Check its required claims, constants and lifetime.`
      : rare.length > 0 && `In ${type.id}, few tokens or users show ${allOf(rare)}.`,
    issuers.length === 0 &&
      `${whyNoIssuer}, so ${type.id} is recognised by ${allOf(Object.keys(type.recognise))}. Check that no other token fits that.`,
  ].filter((remark) => remark !== false);
}

/** Drafts a profile that holds no personal value. `takenIds` are those of the profile that it will join. */
export function learnProfile(sample: Sample, builtIn: Catalogue, takenIds: string[] = []): Learned {
  const { specimens, remarks } = sortOut(sample.tokens, builtIn);
  const drafts = draftAll(groupTokens(specimens), [...takenIds, ...builtIn.types.map(({ id }) => id)]);
  const used = drafts.flatMap(({ group }) => group.specimens.map(({ token }) => token.text));
  const environments = drafts.flatMap(({ group, type }) => draftEnvironments(group, type.id));
  const types = drafts.map(({ type }) => type);
  return {
    profile: types.length > 0 ? { ...EMPTY, types, ...(environments.length > 0 && { environments }) } : undefined,
    used,
    remarks: [
      ...(sample.tokens.length + sample.failing === 0 ? ['No token was found.'] : []),
      ...drafts.flatMap(describe),
      ...leftOut(sample.failing, 'that the log shows failing or rejected'),
      ...remarks,
      ...leftOut(specimens.length - used.length, 'that could not be given a separate type. Try each kind by itself'),
      ...leftOut(sample.unread, 'beyond an even sample'),
    ],
  };
}
