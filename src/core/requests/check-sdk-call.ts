import { member, valueAsText } from '../basics/json';
import { readNamedValues, withoutComments } from '../evidence/requests/parameters';
import type { Field } from '../evidence/requests/request';
import type { Argument, SdkCall } from '../evidence/requests/sdk-call';
import { generic } from '../token-types/generic';
import type { TokenType } from '../token-types/token-type';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import { phrase } from '../vocabulary/phrase';
import { disagreement } from './check-against-claims';
import type { Sent } from './sent';

const messages = defineMessages('sdk-call', {
  argument: {
    code: 'request-mismatch',
    message: '{{claim}} is {{signed}}, and the call’s {{name}} is {{sent}}.',
    remedy: '{{remedy}}',
  },
  otherProduct: {
    code: 'type-other-product',
    message: 'This is a {{given}} token, and it is passed where a {{wanted}} token belongs.',
    remedy: 'Sign a {{wanted}} token, with that product’s credentials.',
  },
  fixedClaim: { code: 'request-mismatch', message: '{{message}}', remedy: '{{remedy}}' },
});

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
  const [params, details] = disagreement(claim, first, sent);
  const name = named[0]?.[0] ?? names[0] ?? claim;
  return [messages.argument({ ...params, name, remedy: phrase(remedy) }, { ...details, source: sent.type.source })];
}

export function checkSdkCall(call: SdkCall, sent: Sent, before: string, types: readonly TokenType[]): Finding[] {
  const { type, token } = sent;
  const wanted = types.find(({ id }) => id === call.type) ?? generic;
  if (type !== wanted) {
    // A call takes other tokens beside its own, which the issuer signs.
    if (type === generic || type.key.isIssuerOnly) return [];
    return [messages.otherProduct({ given: type.name, wanted: wanted.name }, { source: wanted.source })];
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
    messages.fixedClaim(
      { message: phrase(fixed.message), remedy: phrase(fixed.remedy) },
      { path: fixed.claim, source: type.source },
    ),
  ];
}
