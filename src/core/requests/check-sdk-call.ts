import { member, valueAsText } from '../basics/json';
import { readNamedValues, withoutComments } from '../evidence/requests/parameters';
import type { Field } from '../evidence/requests/request';
import type { Argument, SdkCall } from '../evidence/requests/sdk-call';
import { generic } from '../token-types/generic';
import type { TokenType } from '../token-types/token-type';
import { finding, type Finding } from '../vocabulary/finding';
import { disagreement } from './check-against-claims';
import type { Sent } from './sent';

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

export function checkSdkCall(call: SdkCall, sent: Sent, before: string, types: readonly TokenType[]): Finding[] {
  const { type, token } = sent;
  const wanted = types.find(({ id }) => id === call.type) ?? generic;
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
