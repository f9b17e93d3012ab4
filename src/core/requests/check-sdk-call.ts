import { member, valueAsText } from '../basics/json';
import { typeById } from '@/catalogue/all-types';
import { generic } from '../token-types/generic';
import { finding, type Finding } from '../vocabulary/finding';
import { disagreement } from './check-against-claims';
import { readNamedValues, withoutComments } from '../evidence/requests/parameters';
import type { Field } from '../evidence/requests/request';
import { SDK_CALLS, type Argument, type SdkCall } from './sdk-calls';
import type { Sent } from './sent';

export function findSdkCalls(text: string, typeId: string): SdkCall[] {
  const own = SDK_CALLS.filter((call) => call.type === typeId && call.pattern.test(text));
  const sure = SDK_CALLS.filter((call) => call.unmistakable.test(text));
  return sure.length === 0 || sure.some(({ type }) => type === typeId) ? own : sure;
}

/** A log prints `sessionName=7f3a` with no quotes. It counts where the value cannot be a variable's name. */
const loggedValues = (text: string) =>
  [...text.matchAll(/(?<![\w-])(\w{1,40})=(\d[\w-]*|\w+-[\w-]+)(?=[,;]?(?: \w+=|\s*$))/gm)].map(
    ([, name = '', value]): Field => [name, value],
  );

function checkArgument(
  { claim, names, position, normalise = (value) => value, remedy }: Argument,
  sent: Sent,
): Finding[] {
  const own = member(sent.token.payload.object, claim);
  const code = withoutComments(sent.text);
  const named = [...readNamedValues(code), ...loggedValues(code)].filter(([name]) => names.includes(name));
  const positional = position?.exec(code)?.[2];
  const given = (positional === undefined ? named.map(([, value]) => value) : [positional]).flatMap(
    (value) => value || [],
  );
  const [first] = given;
  if (
    own === undefined ||
    first === undefined ||
    given.some((value) => normalise(value) === normalise(valueAsText(own)))
  )
    return [];
  return [
    disagreement(claim, `the call’s ${named[0]?.[0] ?? names[0]}`, first, sent, remedy, { source: sent.type.source }),
  ];
}

export function checkSdkCall(call: SdkCall, sent: Sent, before: string): Finding[] {
  const { type, token } = sent;
  const wanted = typeById(call.type) ?? generic;
  if (type !== wanted) {
    // A call takes other tokens beside its own, such as a ZAK, and the issuer signs those.
    if (type === generic || type.key.isIssuerOnly) return [];
    const message = `This is a ${type.name} token, and it is passed where a ${wanted.name} token belongs.`;
    return [
      finding('type-other-product', message, `Sign a ${wanted.name} token, with that product’s credentials.`, {
        source: wanted.source,
      }),
    ];
  }
  const findings = (call.arguments ?? []).flatMap((argument) => checkArgument(argument, sent));
  const { fixed } = call;
  if (
    !fixed?.before.test(before) ||
    valueAsText(token.payload.object[fixed.claim] ?? fixed.value) === String(fixed.value)
  )
    return findings;
  return [
    ...findings,
    finding('request-mismatch', fixed.message, fixed.remedy, { path: fixed.claim, source: type.source }),
  ];
}
