import type { Assessment } from '../diagnosis/cause';
import { REMOVED, type Gate } from '../gate/gate';
import { nameOf, type Finding } from '../vocabulary/finding';
import { mapValues, type Param, type Quote } from '../vocabulary/phrase';

/** The claim that a quoted value belongs to: `policy` for one at `policy.sessions.id`. */
export const claimOfQuote = ({ claim }: Quote, { path }: Pick<Finding, 'path'>, names: Set<string>): string => {
  const place = claim ?? path ?? '';
  return names.has(place) ? place : (place.split(/[.[]/, 1)[0] ?? '');
};

export const mapFinding = (found: Finding, change: (value: string | Quote) => Param): Finding => ({
  ...found,
  message: mapValues(found.message, change),
  remedy: mapValues(found.remedy, change),
});

/** Takes the secrets out of a finding's parameters. `removed` names the claims that the gate has changed. */
export function gateFinding(found: Finding, gate: Gate, removed = new Set<string>()): Finding {
  const pass = (value: string | Quote): Param => {
    if (typeof value === 'string') return gate.text(value);
    // Whatever is made from such a claim, such as its value trimmed or cut short, gives it away too.
    if (!value.isPlain && removed.has(claimOfQuote(value, found, removed))) return REMOVED;
    const quoted = gate.value(value.quoted, (value.claim ?? found.path)?.split('.').at(-1));
    return quoted === REMOVED ? REMOVED : { ...value, quoted };
  };
  const withoutKey = (lines?: string[]) => lines?.filter((line) => !gate.holdsKey(line));
  return {
    ...mapFinding(found, pass),
    path: found.path && gate.text(found.path),
    details: withoutKey(found.details),
    steps: withoutKey(found.steps),
  };
}

/** A cause that was found is summed up by its finding, and so changes with it. */
export const mapCauses = (causes: Assessment[], change: (found: Finding) => Finding): Assessment[] =>
  causes.map((each) => {
    const finding = each.finding && change(each.finding);
    return finding ? { ...each, finding, id: each.cause?.id ?? nameOf(finding), summary: finding.message } : each;
  });
