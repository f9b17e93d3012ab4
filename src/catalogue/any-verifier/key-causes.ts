import { asText } from '@/core/basics/json';
import { likely, likelyIf, proven, ruledOut, type Cause } from '@/core/diagnosis/cause';
import { findingIn, isForbidden, NO_REJECTION, usesSharedSecret, type Facts } from '@/core/diagnosis/facts';
import { ask, dependsOn } from '@/core/diagnosis/follow-up';
import { verifierHasTheKey } from '@/core/diagnosis/working-example';
import { nameKey } from '@/core/keys/key';
import { defineMessages } from '@/core/vocabulary/define-messages';
import { phrase, quote } from '@/core/vocabulary/phrase';
import { everWorked } from './questions';
import { openKeyCause, pointsAtVerifiersKey } from './signs';

// Why a verifier rejects a signature, or finds no key for it.

const messages = defineMessages('verifier-key', {
  differs: {
    code: 'verifier-key',
    message:
      'The token verifies here, yet {{verifier}} rejects it. So it has another key on file, or does not get this token.',
    remedy: 'Compare the key on both sides.',
  },
  noKid: {
    code: 'kid-missing',
    path: 'kid',
    message: 'The header has no kid, so the verifier cannot pick a key.',
    remedy: '{{remedy}}',
  },
  oldKid: {
    code: 'kid-wrong-key',
    path: 'kid',
    message:
      '{{signer}} signed this token, but kid is {{kid}}, which names another key. That is usually a new key under an old kid, and a verifier that picks the key by its kid rejects it.',
    remedy: 'Put the signing key’s own kid in the header. Change the key and the kid together in each rotation.',
  },
  oldKidOrOldSet: {
    code: 'kid-wrong-key',
    path: 'kid',
    message:
      '{{signer}} signed this token, but kid is {{kid}}, which names another key. That is usually a new key under an old kid. {{vendor}} says that it tries every key in the JWKS, so its copy may also lack the new key.',
    remedy:
      'Put the signing key’s own kid in the header, and check that the JWKS registered with {{vendor}} has that key.',
  },
  repaired: {
    code: 'verifier-setup',
    message: '{{repair}} The verifier cannot use its key, and that is probably why.',
    remedy: 'Give it a clean copy {{@cleanKey}}.',
  },
});

export const verifierHasAnotherKey: Cause = {
  id: 'verifier-has-another-key',
  code: 'verifier-key',
  frequency: 'rare',
  isFallback: true,
  summary: 'The verifier has a different key than the signer, or reads it another way.',
  remedy: 'Compare the key on both sides.',
  explains: ['signature', 'kid', 'any'],
  test(facts) {
    const { message, speaker, verifier } = facts.rejection;
    if (verifierHasTheKey(facts)) return ruledOut();
    const mayBe = message.about === 'any' && !facts.type.key.isIssuerOnly && !isForbidden(facts);
    if (!pointsAtVerifiersKey(facts))
      return mayBe ? dependsOn(facts.answers, ask(everWorked, { 'some-users': 'ruled-out' })) : undefined;
    const steps = message.statesCause && message.remedy ? [message.remedy] : undefined;
    const found = messages.differs(
      { verifier: phrase(speaker === verifier.name ? speaker.replace(/^The /, 'the ') : 'the verifier') },
      { steps },
    );
    return message.isCatchAll || message.about === 'any' ? likely(found) : proven(found);
  },
};

const usesKeyPair = (facts: Facts) => facts.hasToken && !usesSharedSecret(facts);

export const secretOfAnotherEnvironment = openKeyCause(
  {
    id: 'secret-of-another-environment',
    frequency: 'common',
    summary: 'The verifier has the secret of another environment, or one that was replaced since.',
    remedy: 'Load the same secret on both sides, and restart both.',
  },
  usesSharedSecret,
);

export const secretReadDifferently = openKeyCause(
  {
    id: 'secret-read-differently',
    frequency: 'occasional',
    summary: 'One side reads the secret as text, and the other decodes it from base64 or hex.',
    remedy: 'Read it the same way on both sides.',
  },
  usesSharedSecret,
);

export const secretWithStrayCharacters = openKeyCause(
  {
    id: 'secret-with-stray-characters',
    frequency: 'occasional',
    summary: 'The verifier’s copy of the secret has quotes, a space or a line break around it.',
    remedy: 'Print its length on both sides, and trim it where it is loaded.',
  },
  usesSharedSecret,
);

export const keyOfAnotherTenant = openKeyCause(
  {
    id: 'key-of-another-tenant',
    frequency: 'common',
    summary: 'The verifier has the public key of another tenant or environment.',
    remedy: 'Get the token from the issuer that the verifier is set up for.',
  },
  usesKeyPair,
);

export const keySetCached = openKeyCause(
  {
    id: 'key-set-cached',
    frequency: 'occasional',
    summary: 'The verifier has cached a JWKS from before a rotation.',
    remedy: 'Have it fetch the JWKS again when it sees an unknown kid.',
  },
  usesKeyPair,
);

export const tokenChangedOnTheWay = openKeyCause({
  id: 'token-changed-on-the-way',
  frequency: 'rare',
  summary: 'The verifier does not receive exactly this token.',
  remedy: 'Log the value that the verifier is given, and paste that.',
});

export const kidNeeded: Cause = {
  id: 'kid-needed',
  code: 'kid-missing',
  frequency: 'common',
  isFallback: true,
  summary: 'The header has no kid, so the verifier cannot pick a key.',
  remedy: 'Put the signing key’s kid in the header.',
  explains: ['kid'],
  test(facts) {
    // A verifier whose message may as well be about the algorithm tries every key when there is no kid.
    if (asText(facts.token.header.object.kid) || facts.rejection.message.alsoAbout) return undefined;
    const remedy = usesSharedSecret(facts)
      ? 'This token is signed with a shared secret, which no JWKS holds. Give the verifier that secret, or have the issuer sign with a key pair.'
      : kidNeeded.remedy;
    return proven(messages.noKid({ remedy: phrase(remedy) }));
  },
};

/** OAuth's errors about the rest of the request, which a wrong key does not give. */
const NOT_OF_THE_KEY = /invalid_(?:grant|scope|request)|unauthorized_client|access_denied/;

export const newKeyUnderOldKid: Cause = {
  id: 'new-key-under-old-kid',
  code: 'kid-wrong-key',
  path: 'kid',
  frequency: 'common',
  summary: 'The token is signed with a new key, but still has the old key’s kid.',
  remedy: 'Put the signing key’s own kid in the header.',
  explains: ['signature', 'any'],
  test(facts) {
    const { signer, reading, rejection, token, type } = facts;
    const wrongKid = findingIn(facts, 'kid-wrong-key');
    if (!wrongKid || !signer || !reading.isSet) return undefined;
    if (rejection.message.about === 'any' && (isForbidden(facts) || NOT_OF_THE_KEY.test(rejection.words)))
      return undefined;
    const values = { signer: nameKey(signer), kid: quote(token.header.object.kid ?? null) };
    const details = { fix: wrongKid.fix, source: wrongKid.source };
    return likely(
      type.key.triesEveryKey
        ? messages.oldKidOrOldSet({ ...values, vendor: type.vendor }, details)
        : messages.oldKid(values, details),
    );
  },
};

export const unpublishedKeyUnderOldKid: Cause = {
  id: 'unpublished-key-under-old-kid',
  code: 'kid-wrong-key',
  types: ['zoom-byok', 'client-assertion'],
  frequency: 'common',
  summary: 'Its kid is in the JWKS, so this is probably a new key under an old kid, and the new key is not published.',
  remedy: 'Add the signing key to the JWKS under a kid of its own, publish that, and then sign with that kid.',
  leadsTo: ['signature-mismatch'],
  test({ reading, rejection, token }) {
    const kid = asText(token.header.object.kid);
    return likelyIf(rejection !== NO_REJECTION && reading.isSet && kid && reading.keys.some((key) => key.kid === kid));
  },
};

export const onlyIssuerVerifies: Cause = {
  id: 'only-issuer-verifies',
  code: 'token-not-for-api',
  frequency: 'common',
  isFallback: true,
  summary: 'Only the token’s issuer can verify it.',
  remedy: 'Ask for a token that is meant for your own API.',
  explains: ['signature'],
  test(facts) {
    const unverifiable = findingIn(facts, 'signature-unverifiable');
    const purpose = findingIn(facts, 'token-not-for-api') ?? unverifiable;
    return unverifiable && purpose && proven({ ...purpose, code: 'token-not-for-api', certainty: undefined });
  },
};

export const keyNeedsRepair: Cause = {
  id: 'key-needs-repair',
  code: 'verifier-setup',
  frequency: 'common',
  summary: 'The key is written in a way that strict libraries cannot read.',
  remedy: 'Give the verifier a clean copy.',
  explains: ['own-key'],
  test(facts) {
    const repair = findingIn(facts, 'key-repaired');
    return repair && likely(messages.repaired({ repair: repair.message }));
  },
};
