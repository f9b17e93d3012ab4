// Bring Your Own Key from the first key to the end of a rotation, against a real OAuth server on loopback.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Provider from 'oidc-provider';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { typeById } from '../../src/catalogue/all-types';
import { ANY_KEY_PAIR } from '../../src/core/keys/check/any-key-pair';
import { fetchJson } from '../../src/core/keys/read/fetch-json';
import { readKey } from '../../src/core/keys/read/read-key';
import { readCallback, readReply } from '../../src/core/oauth/replies';
import { asCurl, authorizeUrl } from '../../src/core/oauth/requests';
import { checkRotation } from '../../src/core/oauth/rotation';
import { nodeCode } from '../../src/core/server-code/node';
import { initialValues } from '../../src/core/sign/form';
import { generateTestKey, portalEntry } from '../../src/core/sign/portal';
import { signForm } from '../../src/core/sign/sign-form';
import { algorithmNamed } from '../../src/core/vocabulary/algorithms';
import { judge } from '../../src/testing/judge.js';
import { keyPair } from '../../src/testing/mint.js';
import { signInCore } from '../../src/testing/sign-in-core.js';
import { serveOnLoopback } from '../support/loopback.js';
import { runInBash } from '../support/shell.js';
import { buildCaller } from './callers.js';
import { environmentFor } from './server-forms.js';

const type = typeById('zoom-byok');
const CLIENT_ID = 'Zx81hQ0pLm4R';
const REDIRECT_URI = 'https://app.example.test/callback?from=a%20b';
const now = () => Math.floor(Date.now() / 1000);
const read = (text) => readKey({ text }, ANY_KEY_PAIR);

let published;
let handle;
const app = await serveOnLoopback((_, response) => response.end(published));
const server = await serveOnLoopback((request, response) => handle(request, response));
const jwksUri = `${app.origin}/jwks.json`;
const endpoint = new URL('/oauth/token', server.origin);
afterAll(() => [app, server].forEach(({ close }) => close()));

/** The provider keeps a client's JWKS for a minute, so a new one stands for that minute's end. */
function publish(jwks) {
  published = jwks;
  const provider = new Provider(server.origin, {
    clients: [
      {
        client_id: CLIENT_ID,
        redirect_uris: [REDIRECT_URI],
        token_endpoint_auth_method: 'private_key_jwt',
        jwks_uri: jwksUri,
      },
    ],
    routes: { authorization: type.oauth.authorizePath, token: endpoint.pathname },
    jwks: { keys: [keyPair('rsa', 'other').privateJwk] },
    features: { devInteractions: { enabled: false } },
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    ttl: { AccessToken: 3600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    // By default the provider fetches only from public addresses. This lets it reach this test's JWKS, and nothing else.
    fetch: (url) => (String(url) === jwksUri ? fetch(jwksUri) : Promise.reject(new Error(`Not this test's: ${url}`))),
  });
  const callback = provider.callback();
  async function allow(request, response) {
    const grant = new provider.Grant({ accountId: 'ada', clientId: CLIENT_ID });
    grant.addOIDCScope('openid');
    const result = { login: { accountId: 'ada' }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  }
  handle = (request, response) => {
    // Zoom takes the scopes from the app's settings, so the authorize URL has none.
    if (request.url.startsWith(`${type.oauth.authorizePath}?`)) request.url += '&scope=openid';
    return (request.url.startsWith('/interaction/') ? allow : callback)(request, response);
  };
}

/** Follows the authorize URL as a browser would, as far as the app's callback. */
async function authorize() {
  const cookies = new Map();
  let url = new URL(authorizeUrl(endpoint, type.oauth.authorizePath, CLIENT_ID, REDIRECT_URI));
  while (url.origin === server.origin) {
    const response = await fetch(url, { redirect: 'manual', headers: { cookie: [...cookies.values()].join('; ') } });
    expect(response.status, await response.text()).toBe(303);
    for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
    url = new URL(response.headers.get('location'), url);
  }
  const { code, problem } = readCallback(url.href);
  expect(problem).toBeUndefined();
  return code;
}

async function signInForm(pem, kid = '') {
  const values = { ...initialValues(type), client_id: CLIENT_ID, aud: endpoint.href, kid };
  return signForm(type, values, await read(pem), { now: now(), randomId: crypto.randomUUID() });
}

/** The generated Node code, written once for the first key. A rotation changes only its environment. */
async function deployServerCode(firstPem) {
  const { recipe } = await signInCore(type.id, { client_id: CLIENT_ID, aud: endpoint.href }, { text: firstPem });
  const folder = mkdtempSync(join(tmpdir(), 'claimcheck-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const call = await buildCaller(folder, 'sign-token.mjs', [nodeCode(recipe)]);
  return (pem) => call(0, recipe.signers[0].name, [], environmentFor(recipe, { text: pem }));
}

async function exchange(assertion) {
  const request = { endpoint, code: await authorize(), redirectUri: REDIRECT_URI, clientId: CLIENT_ID, assertion };
  return runInBash(asCurl(request));
}

async function expectAccepted(assertion) {
  const { problem, fields } = readReply(await exchange(assertion));
  expect([problem, fields.map(({ name }) => name)]).toEqual([undefined, expect.arrayContaining(['access_token'])]);
}

/** The engine's report on the assertion and the real reply, with the keys that are published. */
async function diagnoseRejected(assertion) {
  const reply = await exchange(assertion);
  expect(JSON.parse(reply).error).toBe('invalid_client');
  return judge(`${assertion}\n${reply}`, (await fetchJson(jwksUri, 'JWKS')).text, { now: now() });
}

it.each(['RS256', 'ES256'])('gets an access token before, during and after a rotation of %s keys', async (alg) => {
  const generate = async () => (await generateTestKey(type, algorithmNamed(alg))).text;
  const [oldKey, newKey] = [await generate(), await generate()];
  const signOnServer = await deployServerCode(oldKey);
  async function stepsDone(assertion = '') {
    const set = await read((await fetchJson(jwksUri, 'JWKS')).text);
    const rotation = await checkRotation(type, { published: set, newKey: await read(newKey), assertion, now: now() });
    return {
      ...rotation,
      done: Object.keys(rotation)
        .filter((step) => rotation[step]?.state === 'done')
        .sort(),
    };
  }

  const first = await signInForm(oldKey);
  const oldKid = first.draft.header.kid;
  publish((await portalEntry(type, first.key, oldKid)).text);
  await expectAccepted(first.token);
  await expectAccepted(await signOnServer(oldKey));

  // Add: the new key is rejected until it is published.
  const adding = await stepsDone();
  expect(adding.done).toEqual(['add']);
  expect((await diagnoseRejected(await signOnServer(newKey))).first.code).toBe('signature-mismatch');
  const unpublished = await diagnoseRejected((await signInForm(newKey, oldKid)).token);
  expect(unpublished.causes[0].id).toBe('unpublished-key-under-old-kid');
  publish(adding.withNewKey);

  // Check: the old key still works.
  const beforeSwitch = await signOnServer(oldKey);
  expect((await stepsDone(beforeSwitch)).done).toEqual(['add', 'publish']);
  await expectAccepted(beforeSwitch);

  // A switch that keeps the old kid.
  const { token: underOldKid } = await signInForm(newKey, oldKid);
  const report = await diagnoseRejected(underOldKid);
  expect([report.causes[0].id, report.errors]).toEqual(['new-key-under-old-kid', ['kid-wrong-key@kid']]);
  expect((await stepsDone(underOldKid)).switchSigner.message).toContain('under the old kid');

  // Switch.
  const switched = await signOnServer(newKey);
  await expectAccepted(switched);
  const removing = await stepsDone(switched);
  expect(removing.done).toEqual(['add', 'publish', 'switchSigner']);

  // Remove.
  publish(removing.removals[0].jwks);
  expect((await stepsDone(switched)).done).toEqual(['add', 'publish', 'remove', 'switchSigner']);
  await expectAccepted(await signOnServer(newKey));
  expect((await diagnoseRejected(await signOnServer(oldKey))).first.code).toBe('signature-mismatch');
});
