import { expect, it } from 'vitest';
import { typeById } from '../../catalogue/all-types';
import { keyPair, mint, NOW } from '../../testing/mint.js';
import { ANY_KEY_PAIR } from '../keys/check/any-key-pair';
import { readKey } from '../keys/read/read-key';
import { checkRotation } from './rotation';

const [old, next, third] = [keyPair('rsa'), keyPair('p256'), keyPair('p256', 'other')];
const OLD = { ...old.publicJwk, kid: 'old' };
const NEW = { ...next.publicJwk, kid: 'new' };
const byOld = mint({ iss: 'app' }, old.privateKey, { alg: 'RS256', kid: 'old' });
const byNew = (kid, { privateKey } = next) => mint({ iss: 'app' }, privateKey, { alg: 'ES256', kid });
const read = (given) => readKey({ text: typeof given === 'string' ? given : JSON.stringify(given) }, ANY_KEY_PAIR);

async function check({ keys, published = { keys }, newKey = next.privatePem, assertion = '' }) {
  const input = { published: await read(published), newKey: await read(newKey), assertion, now: NOW };
  const rotation = await checkRotation(typeById('zoom-byok'), input);
  const steps = [rotation.add, rotation.publish, rotation.switchSigner, rotation.remove];
  const marks = { done: '✓', waiting: '·', problem: '!' };
  return {
    ...rotation,
    states: steps.map(({ state }) => marks[state]).join(''),
    text: steps.map(({ message }) => message).join(' '),
  };
}

it.each([
  ['nothing is given', { published: '', newKey: '' }, '····', 'Paste or fetch'],
  ['there is no new key', { keys: [OLD], newKey: '' }, '····', 'Generate the new key'],
  ['the new key is not published', { keys: [OLD] }, '✓···', 'does not have the new key yet'],
  ['only its kid is published', { keys: [{ ...third.publicJwk, kid: 'new' }], newKey: NEW }, '!···', 'already names'],
  ['it is published', { keys: [OLD, NEW] }, '✓✓··', 'with the kid "new"'],
  ['it is published for encryption', { keys: [OLD, { ...NEW, use: 'enc' }] }, '✓!··', 'not marked for signing'],
  ['it is published with no kid', { keys: [OLD, next.publicJwk] }, '✓!··', 'has no kid'],
  [
    'it shares the kid of an old key of another kind',
    { keys: [OLD, { ...NEW, kid: 'old' }], assertion: byNew('old') },
    '✓!··',
    'names another key too',
  ],
  ['it has two kids', { keys: [OLD, NEW, { ...NEW, kid: 'b' }], assertion: byNew('b') }, '✓✓✓·', 'its own kid'],
  ['the key in use is given as new', { keys: [OLD], newKey: old.privatePem }, '✓✓·!', 'the key that you use now'],
  ['the server has not switched', { keys: [OLD, NEW], assertion: byOld }, '✓✓!·', 'not switched yet'],
  ['the server keeps the old kid', { keys: [OLD, NEW], assertion: byNew('old') }, '✓✓!·', 'under the old kid'],
  ['a third key has the new kid', { keys: [OLD, NEW], assertion: byNew('new', third) }, '✓✓!·', 'No key in'],
  ['the paste has no token', { keys: [OLD, NEW], assertion: 'undefined' }, '✓✓!·', 'no token'],
  ['it has switched', { keys: [OLD, NEW], assertion: `client_assertion=${byNew('new')}` }, '✓✓✓·', 'still has Key 1'],
  ['the old key went too early', { keys: [NEW], assertion: byOld }, '✓✓!!', 'has no other key'],
  ['the old key is gone', { keys: [NEW], assertion: byNew('new') }, '✓✓✓✓', 'The rotation is done'],
  ['the new key does not fit', { keys: [OLD], newKey: keyPair('p384').privatePem }, '!···', 'does not fit'],
  ['the new key is too small', { keys: [OLD], newKey: keyPair('rsa1024').privatePem }, '!···', 'too small'],
  ['a PEM stands for the JWKS', { published: old.publicPem }, '!···', 'not a JWKS'],
  ['a private key is published', { keys: [{ ...old.privateJwk, kid: 'old' }] }, '!···', 'has errors'],
])('says where it stands when %s', async (_, given, states, words) => {
  const rotation = await check(given);
  expect([rotation.states, rotation.text]).toEqual([states, expect.stringContaining(words)]);
  expect(rotation.removals.length > 0).toBe(states === '✓✓✓·');
});

it('adds only the public key, and never under a kid that is taken', async () => {
  const { withNewKey } = await check({ keys: [OLD], newKey: { ...next.privateJwk, kid: 'old' } });
  const added = { ...next.publicJwk, kid: expect.stringMatching(/^[\w-]{43}$/), use: 'sig', alg: 'ES256' };
  expect(JSON.parse(withNewKey)).toEqual({ keys: [OLD, added] });
});

it('removes one key at a time, and leaves a key for encryption alone', async () => {
  const [other, encrypting] = [
    { ...third.publicJwk, kid: 'other' },
    { ...keyPair('rsa', 'other').publicJwk, kid: 'enc', use: 'enc' },
  ];
  const { removals } = await check({ keys: [OLD, encrypting, NEW, other], assertion: byNew('new') });
  expect(removals.map(({ jwks }) => JSON.parse(jwks).keys.map(({ kid }) => kid))).toEqual([
    ['enc', 'new', 'other'],
    ['old', 'enc', 'new'],
  ]);
});
