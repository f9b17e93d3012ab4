import { asNumber } from '@/core/basics/json';
import { concerns } from '@/core/diagnosis/assess-causes';
import { ruledOut, type Cause } from '@/core/diagnosis/cause';
import { isForbidden, NO_REJECTION, type Facts } from '@/core/diagnosis/facts';
import { ask, dependsOn } from '@/core/diagnosis/follow-up';
import { meets } from '@/core/diagnosis/mismatch';
import { verifierHasTheKey } from '@/core/diagnosis/working-example';
import { cobrowseIoKeyReplaced } from '../cobrowse-io/causes';
import { zoomCobrowseSecretRegenerated, zoomVideoSecretRegenerated } from '../zoom/causes';
import { everWorked, justMade, keyChanged, tryClientId, tryEndpointAudience } from './questions';
import { isLibrarysToken } from './signs';

// What no paste shows, and the person who has the error knows.

/** The verifier has the key, or has shown by its error message that it takes the signature. */
const keyIsRight = (facts: Facts) => verifierHasTheKey(facts) || isForbidden(facts);

/** These say the same in their service's own words. */
const OWN_ROTATIONS = [zoomCobrowseSecretRegenerated, zoomVideoSecretRegenerated, cobrowseIoKeyReplaced];

export const keyRotated: Cause = {
  id: 'key-rotated',
  code: 'verifier-key',
  frequency: 'common',
  summary: 'The key was replaced in a rotation, and one side still has the old one.',
  remedy: 'Give both sides the current key, restart what caches it, and get a new token.',
  explains: ['signature', 'kid', 'any'],
  leadsTo: ['kid-unknown', 'signature-mismatch'],
  test(facts) {
    if (!facts.symptom && OWN_ROTATIONS.some((own) => concerns(own, facts))) return undefined;
    return keyIsRight(facts)
      ? ruledOut()
      : dependsOn(
          facts.answers,
          ask(keyChanged, { replaced: 'likely', no: 'ruled-out' }),
          ask(everWorked, { never: 'ruled-out' }),
        );
  },
};

export const keyMadeAtStart: Cause = {
  id: 'key-made-at-start',
  code: 'verifier-key',
  frequency: 'occasional',
  summary:
    'The issuer makes a new key each time that it restarts, so tokens and cached keys from before no longer match.',
  remedy: 'Give the issuer a key that it keeps, then get a new token and have the verifier fetch the keys again.',
  explains: ['signature', 'kid', 'any'],
  leadsTo: ['kid-unknown', 'signature-mismatch'],
  test(facts) {
    if (!isLibrarysToken(facts)) return undefined;
    const results = { restarted: 'likely', replaced: 'ruled-out', no: 'ruled-out' } as const;
    return keyIsRight(facts)
      ? ruledOut()
      : dependsOn(facts.answers, ask(keyChanged, results), ask(everWorked, { never: 'ruled-out' }));
  },
};

export const instancesDiffer: Cause = {
  id: 'instances-differ',
  code: 'verifier-setup',
  frequency: 'rare',
  summary: 'Several instances sign or verify, and one of them has another key, other settings or another clock.',
  remedy: 'Log which instance handles each failing request, and compare its settings and time with the others’.',
  explains: ['signature', 'kid', 'any'],
  test: ({ answers }) =>
    dependsOn(
      answers,
      ask(everWorked, { sometimes: 'likely', never: 'ruled-out', stopped: 'ruled-out', 'some-users': 'ruled-out' }),
    ),
};

/** No clock is off by more than the widest time zone. */
const WIDEST_CLOCK_ERROR = 26 * 3600;

function mayHaveBeenNew({ token, judgedAt, hasToken, rejection, hasVerifiersClock }: Facts): boolean {
  const [iat, exp = judgedAt] = [asNumber(token.payload.object.iat), asNumber(token.payload.object.exp)];
  // It was good by the verifier's own clock, so the one that expired is another.
  if (hasVerifiersClock && exp > judgedAt) return false;
  return rejection !== NO_REJECTION && (!hasToken || (judgedAt - exp < WIDEST_CLOCK_ERROR && exp > (iat ?? 0)));
}

export const signerClockSlow: Cause = {
  id: 'signer-clock-slow',
  code: 'time-refused',
  frequency: 'occasional',
  summary:
    'The token was new when it was rejected as expired, so the signer’s clock is slow or the verifier’s is fast.',
  remedy:
    'Sync the clocks of both machines. A container or virtual machine often falls behind after its host has slept.',
  explains: ['expired', 'lifetime'],
  leadsTo: ['expired'],
  test: (facts) =>
    mayHaveBeenNew(facts) ? dependsOn(facts.answers, ask(justMade, { yes: 'likely', no: 'ruled-out' })) : undefined,
};

export const oldTokenReused: Cause = {
  id: 'old-token-reused',
  code: 'time-refused',
  frequency: 'common',
  summary: 'The app keeps a token, and goes on sending it after it has expired.',
  remedy: 'Get a new token shortly before exp, or when a request is rejected.',
  explains: ['expired', 'lifetime'],
  leadsTo: ['expired'],
  test: (facts) =>
    mayHaveBeenNew(facts) ? dependsOn(facts.answers, ask(justMade, { no: 'likely', yes: 'ruled-out' })) : undefined,
};

const sendsAssertion = ({ request }: Facts) =>
  request?.parameters.some(([name]) => name === 'client_assertion' || name === 'assertion');
const BY_TRIAL = { accepted: 'proven', rejected: 'ruled-out' } as const;

export const clientIdRequired: Cause = {
  id: 'client-id-required',
  code: 'request-parameter',
  path: 'client_id',
  frequency: 'common',
  summary: 'The server wants client_id beside the assertion, although RFC 7521 makes it optional.',
  remedy: 'Send client_id, with the value of the assertion’s sub.',
  explains: ['any'],
  test({ request, answers }) {
    const has = (name: string) => request?.parameters.some(([given]) => given === name);
    return request?.isWhole && has('client_assertion') && !has('client_id')
      ? dependsOn(answers, ask(tryClientId, BY_TRIAL))
      : undefined;
  },
};

export const audienceMustBeEndpoint: Cause = {
  id: 'audience-must-be-endpoint',
  code: 'audience-mismatch',
  path: 'aud',
  frequency: 'occasional',
  summary: 'The server wants aud to be the exact address of the endpoint that is called.',
  remedy: 'Set aud to that address.',
  explains: ['any', 'audience'],
  test(facts) {
    const address = facts.request?.url?.split('?', 1)[0];
    if (!sendsAssertion(facts) || !address?.startsWith('http') || facts.expected.aud?.length) return undefined;
    return meets('aud', [address], facts.token.payload.object)
      ? ruledOut()
      : dependsOn(facts.answers, ask(tryEndpointAudience, BY_TRIAL));
  },
};
