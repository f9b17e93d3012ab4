import { asNumber, kindOf, member, stringify, type JsonObject } from '../basics/json';
import { formatDuration } from '../basics/time';
import type { WorkingExample } from '../diagnosis/facts';
import { differsByNature } from '../diagnosis/working-example';
import { carrierOf, hostOf } from '../evidence/requests/carrier';
import { ruleFor } from '../token-types/rules-of';
import type { TokenType } from '../token-types/token-type';
import type { Token } from '../token/token';
import { isInSubseconds } from '../vocabulary/time-units';
import type { Report } from './report';

export interface Difference {
  part: 'header' | 'payload' | 'derived' | 'request';
  name: string;
  values: [string | undefined, string | undefined];
  /** `expected` differs between any two users or sign-ins. `changed` is worth a look. */
  change: 'same' | 'expected' | 'changed';
  note?: string;
}

function comparePart(part: 'header' | 'payload', a: JsonObject, b: JsonObject, type: TokenType): Difference[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].map((name): Difference => {
    const [first, second] = [member(a, name), member(b, name)];
    const row = {
      part,
      name,
      values: [first, second].map((value) =>
        value === undefined ? undefined : stringify(value),
      ) as Difference['values'],
    };
    if (row.values[0] === row.values[1]) return { ...row, change: 'same' };

    const isTime = part === 'payload' && ruleFor(type, name)?.kind === 'time';
    const isNatural = isTime || (part === 'payload' && differsByNature(name));
    const marked = (note: string): Difference =>
      isNatural ? { ...row, change: 'expected', note: 'Expected to differ' } : { ...row, change: 'changed', note };
    if (first === undefined || second === undefined) return { ...marked(''), note: 'In only one' };
    if (kindOf(first) !== kindOf(second) && first !== null && second !== null)
      return { ...row, change: 'changed', note: `Type differs: ${kindOf(first)}, ${kindOf(second)}` };

    const magnitude = (seconds = 0) => Number(isInSubseconds(seconds)) + Number(seconds > 1e9);
    if (isTime && magnitude(asNumber(first)) !== magnitude(asNumber(second)))
      return { ...row, change: 'changed', note: 'Unit differs' };
    return marked('Value differs');
  });
}

function lifetimeOf({ payload }: Token): string | undefined {
  const [iat, exp] = [asNumber(payload.object.iat), asNumber(payload.object.exp)];
  return iat === undefined || exp === undefined ? undefined : `${exp - iat} s (${formatDuration(exp - iat)})`;
}

const rowOf = (part: Difference['part'], name: string, values: Difference['values'], note: string): Difference =>
  values[0] === values[1] ? { part, name, values, change: 'same' } : { part, name, values, change: 'changed', note };

function describeRequest({ before, request }: Pick<WorkingExample, 'before' | 'request'>) {
  const carrier = carrierOf(before, request);
  const isHeader = carrier?.place === 'header';
  return {
    scheme: isHeader ? carrier.scheme || '(none)' : undefined,
    // A header's name is the same in any letter case.
    header: carrier && (isHeader ? carrier.name.toLowerCase() : `(${carrier.place} ${carrier.name})`),
    host: hostOf(request),
  };
}

function compareRequests(sent: Report['sentIn'], working: WorkingExample): Difference[] {
  if (!sent) return [];
  const [own, other] = [describeRequest(sent), describeRequest(working)];
  return (['scheme', 'header', 'host'] as const)
    .filter((name) => own[name] && other[name])
    .map((name) => rowOf('request', name, [own[name], other[name]], 'The requests differ'));
}

/** The token beside the working example. A member that a finding is about is marked, whatever its value. */
export function compareWithWorking({ token, type, findings, sentIn, working }: Report): Difference[] {
  if (!working) return [];
  const faults = findings.filter(({ severity, aboutKey }) => severity !== 'info' && !aboutKey);
  const isFaulty = (name: string) => faults.some(({ path }) => path === name || path?.split(/[.[]/, 1)[0] === name);
  const members = (['header', 'payload'] as const)
    .flatMap((part) => comparePart(part, token[part].object, working.token[part].object, type))
    .map((row): Difference =>
      row.change !== 'changed' && isFaulty(row.name) ? { ...row, change: 'changed', note: 'See the finding' } : row,
    );
  const lifetime = rowOf('derived', 'lifetime', [lifetimeOf(token), lifetimeOf(working.token)], 'Lifetime differs');
  return [...members, ...(lifetime.values.some(Boolean) ? [lifetime] : []), ...compareRequests(sentIn, working)];
}
