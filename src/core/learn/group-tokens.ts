import { asText } from '../basics/json';
import { draftPayload, isRegistered, typeOf } from './draft-payload';
import { distinct, groupBy, isPublicIn, type Specimen } from './specimen';

/** The tokens of one type. */
export interface Group {
  specimens: Specimen[];
  /** Empty when the tokens have none that may be published. */
  issuers: string[];
  /** What tells this kind from the issuer's others. */
  marks: Record<string, string | true>;
}

/** With more, each customer has an issuer of its own. */
const MOST_ISSUERS = 12;
const MOST_KINDS = 5;

const KIND_CLAIMS = ['token_use', 'token_type', 'tokenType', 'typ', 'type', 'kind', 'purpose', 'use'];
/** Any other value of such a claim may be the kind of user. */
const KIND = /^(?:access|refresh|id|bearer|offline|session|logout|invite|(?:password[_-])?reset)(?:[_-]?token)?$/i;

const kindOf = ({ claims }: Specimen): Group['marks'] =>
  Object.fromEntries(
    KIND_CLAIMS.flatMap((name) => (KIND.test(asText(claims[name]) ?? '') ? [[name, asText(claims[name]) ?? '']] : [])),
  );

const ownNames = ({ claims }: Specimen) => Object.keys(claims).filter((name) => !isRegistered(name));
const hasName = (name: string) => (specimen: Specimen) => Object.hasOwn(specimen.claims, name);
const alwaysIn = (specimens: Specimen[]) =>
  specimens
    .slice(0, 1)
    .flatMap(ownNames)
    .filter((name) => specimens.every(hasName(name)));

/** Two kinds, such as ID and access tokens, each have claims that the other never has, and more than they share. */
function splitByShape(group: Group): Group[] {
  const { specimens, marks } = group;
  const shared = alwaysIn(specimens);
  const onlyIn = (some: Specimen[], others: Specimen[]) =>
    draftPayload(some, []).required.filter((name) => !isRegistered(name) && !others.some(hasName(name)));
  const kinds: Specimen[][] = [];
  for (let rest = specimens; rest.length > 0;) {
    const names = distinct(rest.slice(0, 1).flatMap(ownNames)).filter((name) => !shared.includes(name));
    const [kind] = names.map((name) => rest.filter(hasName(name))).sort((a, b) => b.length - a.length);
    if (!kind || kinds.push(kind) > MOST_KINDS) return [group];
    const taken = new Set(kind);
    rest = rest.filter((each) => !taken.has(each));
  }
  const own = kinds.map((kind) => onlyIn(kind, kinds.filter((other) => other !== kind).flat()));
  if (own.some(({ length }) => length === 0) || own.flat().length <= Math.max(2, shared.length)) return [group];
  return kinds.map((kind, at) => ({ ...group, specimens: kind, marks: { ...marks, [own[at]?.[0] ?? '']: true } }));
}

/** What one always has, the other has too, at least at times and with the same type. */
function covers(a: Specimen[], b: Specimen[]): boolean {
  const typesIn = (specimens: Specimen[], name: string) =>
    specimens.filter(hasName(name)).map(({ claims }) => typeOf(claims[name] ?? null).replace('integer', 'number'));
  return alwaysIn(a).every((name) => {
    const types = new Set(typesIn(a, name));
    return typesIn(b, name).some((type) => types.has(type));
  });
}

const isSameType = (a: Group, b: Group) =>
  a.issuers.length > 0 &&
  b.issuers.length > 0 &&
  JSON.stringify(a.marks) === JSON.stringify(b.marks) &&
  covers(a.specimens, b.specimens) &&
  covers(b.specimens, a.specimens);

/** By issuer and kind, the largest first. Issuers whose tokens agree in shape share a group. */
export function groupTokens(specimens: Specimen[]): Group[] {
  const issuerOf = ({ claims }: Specimen) => asText(claims.iss) ?? '';
  const publishable = groupBy(specimens, issuerOf)
    .filter((same) => same[0] && isPublicIn(same, issuerOf(same[0])))
    .flatMap((same) => same.slice(0, 1).map(issuerOf));
  const issuers = publishable.length > MOST_ISSUERS ? [] : publishable;
  const keyOf = (each: Specimen) => ({ issuers: issuers.filter((iss) => iss === issuerOf(each)), marks: kindOf(each) });

  const groups: Group[] = [];
  for (const [first, ...rest] of groupBy(specimens, (each) => JSON.stringify(keyOf(each))))
    for (const group of first ? splitByShape({ ...keyOf(first), specimens: [first, ...rest] }) : []) {
      const same = groups.find((other) => isSameType(other, group));
      same?.specimens.push(...group.specimens);
      same?.issuers.push(...group.issuers);
      if (!same) groups.push({ ...group, issuers: [...group.issuers] });
    }
  return groups.sort((a, b) => b.specimens.length - a.specimens.length);
}
