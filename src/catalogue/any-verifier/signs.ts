import { asText, valueAsText, type JsonObject } from '@/core/basics/json';
import { wordsOf } from '@/core/basics/words';
import { likely, ruledOut, type Cause } from '@/core/diagnosis/cause';
import { findingIn, isForbidden, type Facts } from '@/core/diagnosis/facts';
import { ask, dependsOn, type Ask } from '@/core/diagnosis/follow-up';
import { verifierHasTheKey } from '@/core/diagnosis/working-example';
import { readNamedValues } from '@/core/evidence/requests/parameters';
import { TOKEN_TYPES } from '../all-types';
import { auth0Issuer } from '../auth0/issuer';
import { keycloakIssuer } from '../keycloak/issuer';
import { entraIssuer } from '../microsoft/issuer';
import { oktaIssuer } from '../okta/issuer';
import { everWorked, keyChanged } from './questions';

// Tests that the causes of several vendors share.

/** The token verifies here, and the error is one that the verifier's key would give. */
export function pointsAtVerifiersKey(facts: Facts): boolean {
  const { rejection, signature, token } = facts;
  const { message, verifier, speaker } = rejection;
  if (signature !== 'valid' || verifierHasTheKey(facts)) return false;
  if (message.about === 'kid') return Boolean(asText(token.header.object.kid));
  // A service that issues its own tokens has no key of the user's on file.
  const hasKeyOnFile = TOKEN_TYPES.some(({ id, key }) => verifier.types?.includes(id) && !key.isIssuerOnly);
  // A service's rules are all known, so the key on file is what is left. A library's settings are not.
  return message.about === 'signature' || (hasKeyOnFile && speaker === verifier.name);
}

/** A reason why the verifier has another key, which nothing in a paste can show. `fits` says when it is possible. */
export function openKeyCause(
  { asks = [], ...cause }: Pick<Cause, 'id' | 'frequency' | 'summary' | 'remedy' | 'types'> & { asks?: Ask[] },
  fits: (facts: Facts) => boolean = () => true,
): Cause {
  return {
    code: 'verifier-key',
    explains: cause.types ? ['signature', 'kid', 'any'] : ['signature', 'kid'],
    test(facts) {
      if (!fits(facts)) return undefined;
      // A wrong key fails for everyone, every time.
      const forAll = ask(everWorked, { 'some-users': 'ruled-out', sometimes: 'ruled-out' });
      return verifierHasTheKey(facts) ? ruledOut() : dependsOn(facts.answers, forAll, ...asks);
    },
    ...cause,
  };
}

/** A signing key that the service has replaced. */
export const replacedKeyCause = (cause: Pick<Cause, 'id' | 'summary' | 'remedy' | 'types'>): Cause =>
  openKeyCause({
    ...cause,
    frequency: 'occasional',
    asks: [
      ask(keyChanged, { replaced: 'likely', restarted: 'ruled-out', no: 'ruled-out' }),
      ask(everWorked, { never: 'ruled-out' }),
    ],
  });

/** The name of the secret's entry already says whose credentials they are, so that is not asked. */
export const orByItsName = (cause: Cause, words = /./): Cause => ({
  ...cause,
  test(facts) {
    const outcome = cause.test(facts);
    const named = findingIn(facts, 'secret-other-product');
    return outcome?.status === 'open' && named && words.test(wordsOf(facts.reading.container?.used ?? ''))
      ? likely(named)
      : outcome;
  },
});

/** The pasted code or log gives one of these names the claim's own value. */
export const passesClaim = ({ code, token }: Facts, claim: string, names: string[]): boolean =>
  readNamedValues(code).some(
    ([name, value]) => names.includes(name) && value === valueAsText(token.payload.object[claim] ?? null),
  );

/** A vendor's own type has causes of its own, and its verifier has no settings to get wrong. */
export const isLibrarysToken = ({ type, hasToken, rejection }: Facts): boolean =>
  hasToken
    ? (type.algorithms.length === 0 || type.isTeams === true) && !type.key.isIssuerOnly
    : !rejection.verifier.types || rejection.speaker !== rejection.verifier.name;

export const isIdToken = (claims: JsonObject): boolean =>
  claims.token_use === 'id' ||
  claims.typ === 'ID' ||
  (['nonce', 'at_hash', 'c_hash'].some((name) => name in claims) && !('scope' in claims || 'scp' in claims));

export const isBearer = ({ before }: Facts): boolean => /\bbearer $/i.test(before);

/** An ID token is often just what is wanted from Cognito, Firebase and Google, and by Kubernetes from anyone. */
export const sendsIdTokenToApi = (facts: Facts): boolean =>
  isIdToken(facts.token.payload.object) &&
  [auth0Issuer, entraIssuer, keycloakIssuer, oktaIssuer].some(({ issued }) => issued(facts.token.payload.object)) &&
  isBearer(facts) &&
  !isForbidden(facts) &&
  !/kubectl|kube-?api|kubernetes|oauth2-proxy|logged in to the server/i.test(facts.paste) &&
  !facts.expected.aud?.length &&
  !facts.settings.aud?.length;

/** With the expected value at hand, the two values say more than a habit of the issuer's does. */
export const hasNoExpectedValue = ({ symptom }: Facts): boolean => !symptom?.difference;
