import { member, show, valueAsText, type JsonObject } from '../basics/json';
import { oneOf, shorten } from '../basics/words';
import type { Gate } from '../gate/gate';
import { finding, rfc, type Finding } from '../vocabulary/finding';
import type { Case } from './case';
import { slipBetween, slipOfKind } from '../evidence/near-miss';

/** As texts, so that a list's items and a single value compare alike. */
export function valuesOf(claims: JsonObject, name: string): string[] {
  const value = member(claims, name);
  return value === undefined ? [] : [value].flat().map(valueAsText);
}

const CODES = { aud: ['audience-mismatch', '4.1.3'], iss: ['issuer-mismatch', '4.1.1'] } as const;
const OTHERWISE = {
  aud: 'Ask the issuer for a token for this audience. Change the verifier’s setting only if aud names your own API.',
  iss: 'The token is from another issuer, tenant or environment than the verifier trusts. Get it from that one. Change the verifier’s setting only if iss is your own issuer.',
};

/** With `expected` empty, the verifier refused the claim without saying what it wants. */
export function mismatch(claim: string, expected: string[], claims: JsonObject, gate: Gate, remedy?: string): Finding {
  const given = valuesOf(claims, claim);
  const pairs = given.flatMap((own) => expected.map((wanted) => ({ own, wanted, slip: slipBetween(own, wanted) })));
  const closest = pairs.find(({ slip }) => slip) ?? pairs[0];
  const value = member(claims, claim);
  const has = value === undefined ? `The token has no ${claim}` : `${claim} is ${show(value)}`;
  const quoted = expected.slice(0, 5).map((wanted) => JSON.stringify(shorten(gate.text(wanted), 200)));
  const message = `${has}, ${expected.length > 0 ? `and the verifier expects ${oneOf(quoted)}` : 'which the verifier does not accept'}.`;
  const difference = closest && { given: closest.own, expected: closest.wanted };
  if (claim !== 'aud' && claim !== 'iss')
    return finding(
      'claim-value',
      message,
      remedy ?? closest?.slip ?? 'Get a token with the value that the verifier expects.',
      {
        path: claim,
        difference,
      },
    );
  const [code, section] = CODES[claim];
  const advice = closest?.slip ?? slipOfKind(claim, claims) ?? remedy ?? OTHERWISE[claim];
  return finding(code, message, advice, { path: claim, difference, source: rfc(7519, section) });
}

export const meets = (claim: string, expected: string[], claims: JsonObject): boolean =>
  valuesOf(claims, claim).some((value) => expected.includes(value));

/** The issuer or audience that pasted settings name, if it is not the token's. */
export function unlikeSettings(
  claim: string,
  held: Pick<Case, 'token' | 'settings' | 'expected' | 'gate'>,
): Finding | undefined {
  const claims = held.token.payload.object;
  const set = held.settings[claim] ?? [];
  // Entra's libraries take api://ID and the bare ID alike.
  const alike = set.flatMap((value) => [value, `api://${value}`, value.replace(/^api:\/\//, '')]);
  if (set.length === 0 || held.expected[claim]?.length || !(claim in claims) || meets(claim, alike, claims))
    return undefined;
  return { ...mismatch(claim, set, claims, held.gate), certainty: 'likely' };
}

export const unlikeAnySetting = (held: Case): Finding | undefined =>
  unlikeSettings('iss', held) ?? unlikeSettings('aud', held);

/** The finding's two values differ in one of the usual ways. */
export const showsSlip = ({ difference }: Finding): boolean =>
  Boolean(difference && slipBetween(difference.given, difference.expected));
