import { asText, isObject, show } from '../basics/json';
import { allOf, oneOf } from '../basics/words';
import { checkForPublishing } from '../keys/check/check-for-publishing';
import { isForSigning } from '../keys/check/check-published-jwk';
import { describeKey, fits, haveSamePublicKey, isTooSmall, nameKey, type Key } from '../keys/key';
import type { KeyReading } from '../keys/key-reading';
import { entriesOf } from '../keys/read/read-key-set';
import { addKey, isKidTaken, kidToPublish, publicKeySet, removeKey } from '../keys/write/edit-key-set';
import { readPaste } from '../paste/read-paste';
import { algorithmsOf } from '../sign/form';
import { checkSignature } from '../signature/check-signature';
import type { TokenType } from '../token-types/token-type';
import { parseToken } from '../token/parse-token';
import { keyNeededBy } from '../vocabulary/algorithms';
import { isError, type Finding } from '../vocabulary/finding';

export interface StepCheck {
  state: 'waiting' | 'problem' | 'done';
  message: string;
}

export interface RotationInput {
  /** The JWKS as it is published now. */
  published: KeyReading;
  newKey: KeyReading;
  /** Text with an assertion that the user's server has signed. */
  assertion: string;
  now: number;
}

export interface Rotation {
  add: StepCheck;
  publish: StepCheck;
  switchSigner: StepCheck;
  remove: StepCheck;
  /** What is wrong with the published JWKS. */
  findings: Finding[];
  /** The JWKS to publish, while the new key is not in it. */
  withNewKey?: string;
  /** The new key's kid, once it is published. */
  kid?: string;
  /** Each key that can go, with the JWKS that is left. Empty until the signer has switched. */
  removals: { name: string; jwks: string }[];
}

const waiting = (message: string): StepCheck => ({ state: 'waiting', message });
const problem = (message: string): StepCheck => ({ state: 'problem', message });
const done = (message: string): StepCheck => ({ state: 'done', message });

const NOT_STARTED = {
  publish: waiting('Publish the JWKS that has both keys, then fetch or paste it again above.'),
  switchSigner: waiting('Keep signing with the old key until the new one is published.'),
  remove: waiting('Keep the old key in the JWKS until your server signs with the new one.'),
  removals: [],
};

const asPublished = (text: string) => publicKeySet({ json: JSON.parse(text) as KeyReading['json'] });

function signingKeysIn({ keys, json = null }: KeyReading): Key[] {
  const { entries } = entriesOf(json);
  return keys.filter(({ index = 0 }) => {
    const entry = entries[index];
    return isObject(entry) && isForSigning(entry);
  });
}

function checkPublished(published: KeyReading, findings: Finding[]): StepCheck | undefined {
  if (findings.some(isError)) return problem('The published JWKS has errors, listed above. Fix them first.');
  if (published.keys.length === 0) return waiting('Paste or fetch the JWKS that is published now, above.');
  return published.json === undefined
    ? problem('The text above is a key, but not a JWKS. Give the JWKS as it is published, with each key’s kid.')
    : undefined;
}

function checkNewKey(type: TokenType, key: Key, keyCount: number): StepCheck | undefined {
  if (keyCount > 1) return problem(`“New key” holds ${keyCount} keys. Give only the new one.`);
  const algorithms = algorithmsOf(type);
  if (!algorithms.some((algorithm) => fits(key, algorithm)))
    return problem(`This ${describeKey(key)} does not fit. Give ${oneOf(algorithms.map(keyNeededBy))}.`);
  return isTooSmall(key) ? problem(`This ${describeKey(key)} is too small. Generate a new one.`) : undefined;
}

/** Only the server's own assertion shows what it signs with. Its times do not matter here. */
async function checkSigner(type: TokenType, { published, assertion }: RotationInput, newKey: Key): Promise<StepCheck> {
  if (assertion.trim() === '')
    return waiting(
      `Deploy the new key with the kid ${show(newKey.kid ?? '')}, then paste an assertion from your server.`,
    );
  const { tokens } = readPaste(assertion);
  const [found] = tokens;
  if (!found) return problem('There is no token in this text. Paste the client_assertion that your server sends.');
  if (tokens.length > 1) return problem('There are several tokens in this text. Paste only the newest assertion.');
  const token = parseToken(found.text);
  const { state, signer } = await checkSignature(token, type, published, { diagnoses: false });
  if (state !== 'valid' || !signer)
    return problem('No key in the published JWKS verifies this assertion. Check it in the inspector.');
  if (!haveSamePublicKey(signer, newKey))
    return problem(`${nameKey(signer)} signed this assertion, and not the new key. Your server has not switched yet.`);
  const kid = asText(token.header.object.kid);
  const named = published.keys.filter((key) => kid !== undefined && key.kid === kid);
  if (named.length > 0 && named.every((key) => haveSamePublicKey(key, newKey)))
    return done('The new key signed this assertion, under its own kid.');
  const fault = kid ? `under the ${named.length > 0 ? 'old' : 'unknown'} kid ${show(kid)}` : 'with no kid';
  return problem(`The new key signed this assertion, but ${fault}. Change the kid to ${show(newKey.kid ?? '')}.`);
}

async function beforePublishing(published: KeyReading, key: Key) {
  const kid = show(await kidToPublish(published, key));
  const isTaken = isKidTaken(published, key);
  return {
    withNewKey: asPublished(await addKey(published, key)),
    add: isTaken
      ? problem(
          `The kid ${show(key.kid ?? '')} already names another key, so the new key is added as ${kid}. Sign with that kid.`,
        )
      : done(`This JWKS has the new key too, as ${kid}.`),
    publish: waiting(`The JWKS above does not have the new key yet. ${NOT_STARTED.publish.message}`),
  };
}

/** Where a rotation stands. Keys are compared by their material, since a kid may have been used again. */
export async function checkRotation(type: TokenType, input: RotationInput): Promise<Rotation> {
  const { published, newKey, now } = input;
  const findings = checkForPublishing(published, now).filter(({ severity }) => severity !== 'info');
  const start = { ...NOT_STARTED, findings };
  const [key] = newKey.keys;
  const blocked = (key && checkNewKey(type, key, newKey.keys.length)) ?? checkPublished(published, findings);
  if (blocked || !key) return { ...start, add: blocked ?? waiting('Generate the new key, or paste it.') };

  const signingKeys = signingKeysIn(published);
  const copies = signingKeys.filter((other) => haveSamePublicKey(other, key));
  const listed = copies.find((copy) => copy.kid && !isKidTaken(published, copy)) ?? copies[0];
  if (!listed && !published.keys.some((other) => haveSamePublicKey(other, key)))
    return { ...start, ...(await beforePublishing(published, key)) };
  const add = done('The new key is in the JWKS.');
  if (!listed?.kid) {
    const fault = listed ? 'it has no kid. Give it one' : 'it is not marked for signing. Set its use to "sig"';
    return { ...start, add, publish: problem(`The JWKS above has the new key, but ${fault}, and publish again.`) };
  }
  // RFC 7517 lets keys of two kinds share a kid, so the JWKS's own checks pass it.
  if (isKidTaken(published, listed)) {
    const fault = `The JWKS above has the new key, but its kid ${show(listed.kid)} names another key too.`;
    return { ...start, add, publish: problem(`${fault} Give it a kid of its own, and publish again.`) };
  }

  const publish = done(`The JWKS above has the new key: ${nameKey(listed)} matches it.`);
  const switchSigner = await checkSigner(type, input, listed);
  const oldKeys = signingKeys.filter((other) => !haveSamePublicKey(other, key));
  const ready = { ...start, add, publish, switchSigner, kid: listed.kid };
  if (switchSigner.state !== 'done') {
    const tooEarly = problem(
      'The JWKS has no other key, so a server that still signs with the old one is rejected. If “New key” holds the key that you use now, generate a new one.',
    );
    return oldKeys.length > 0 ? ready : { ...ready, remove: tooEarly };
  }
  if (oldKeys.length === 0) return { ...ready, remove: done('The JWKS has only the new key. The rotation is done.') };
  const removal = async (old: Key) => ({
    name: nameKey(old),
    jwks: asPublished(await removeKey(published, old.index ?? 0)),
  });
  return {
    ...ready,
    remove: waiting(
      `The JWKS still has ${allOf(oldKeys.map(nameKey))}. Once all your servers have switched, publish this JWKS, then fetch or paste it again above.`,
    ),
    removals: await Promise.all(oldKeys.map(removal)),
  };
}
