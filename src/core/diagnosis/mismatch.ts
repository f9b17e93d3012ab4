import { member, valuesOf, type JsonObject } from '../basics/json';
import { nearMissBetween } from '../evidence/near-miss';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding } from '../vocabulary/finding';
import { orList, phrase, quote, sentences, type Phrase } from '../vocabulary/phrase';
import type { Facts } from './facts';

export const meets = (claim: string, expected: string[], claims: JsonObject): boolean =>
  valuesOf(claims, claim).some((value) => expected.includes(value));

const messages = defineMessages('mismatch', {
  aud: { code: 'audience-mismatch', message: '{{has}}, {{wanted}}.', remedy: '{{remedy}}', source: rfc(7519, '4.1.3') },
  iss: { code: 'issuer-mismatch', message: '{{has}}, {{wanted}}.', remedy: '{{remedy}}', source: rfc(7519, '4.1.1') },
  other: { code: 'claim-value', message: '{{has}}, {{wanted}}.', remedy: '{{remedy}}' },
});

const REMEDIES = {
  aud: {
    absent: 'Ask the issuer for a token with your API as its audience.',
    other:
      'Ask the issuer for a token for this audience. Change the verifier’s setting only if the token’s audience is your own API.',
  },
  iss: {
    absent: 'Have the signer add iss, with the value that the verifier is set to trust.',
    other:
      'The token is from a different issuer, tenant or environment than the verifier trusts, so get it from that one. Change the verifier’s setting only if the token’s issuer is your own.',
  },
  other: { absent: undefined, other: 'Get a token with the value that the verifier expects.' },
};

/** With `expected` empty, the verifier rejected the claim without saying what it wants. */
export function mismatch(claim: string, expected: string[], claims: JsonObject, remedy?: Phrase): Finding {
  const pairs = valuesOf(claims, claim).flatMap((given) =>
    expected.map((wanted) => ({ given, expected: wanted, advice: nearMissBetween(given, wanted) })),
  );
  const closest = pairs.find(({ advice }) => advice) ?? pairs[0];
  const value = member(claims, claim);
  const kind = claim === 'aud' || claim === 'iss' ? claim : 'other';
  const own = closest?.advice ?? (value === undefined ? REMEDIES[kind].absent : undefined);
  return messages[kind](
    {
      has:
        value === undefined
          ? phrase('The token has no {{claim}}', { claim })
          : phrase('{{claim}} is {{value}}', { claim, value: quote(value) }),
      wanted:
        expected.length > 0
          ? phrase('and the verifier expects {{values}}', {
              values: orList(expected.slice(0, 5).map((each) => quote(each, claim, 200))),
            })
          : phrase('which the verifier does not accept'),
      remedy: own ? phrase(own) : (remedy ?? phrase(REMEDIES[kind].other)),
    },
    {
      path: claim,
      difference: closest && {
        given: closest.given,
        expected: closest.expected,
        isNearMiss: closest.advice !== undefined,
      },
    },
  );
}

/** The issuer or audience that pasted settings name, if it is not the token's. */
export function unlikeSettings(
  claim: string,
  facts: Pick<Facts, 'token' | 'settings' | 'settingNames' | 'expected'>,
): Finding | undefined {
  const claims = facts.token.payload.object;
  const set = facts.settings[claim] ?? [];
  // Some libraries take api://ID and the bare ID alike.
  const alike = set.flatMap((value) => [value, `api://${value}`, value.replace(/^api:\/\//, '')]);
  if (set.length === 0 || facts.expected[claim]?.length || meets(claim, alike, claims)) return undefined;
  const name = facts.settingNames[claim];
  // A loose word in pasted code is too little to demand a claim that the token does not have.
  if (!name && !(claim in claims)) return undefined;
  const found = mismatch(claim, set, claims);
  const source = name !== undefined && phrase('That is the value of {{name}} in the settings.', { name });
  return { ...found, message: sentences(found.message, source), certainty: 'likely' };
}

export const unlikeAnySetting = (facts: Facts): Finding | undefined =>
  unlikeSettings('iss', facts) ?? unlikeSettings('aud', facts);
