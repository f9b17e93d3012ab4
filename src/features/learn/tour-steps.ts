import { CATALOGUE } from '@/catalogue/catalogue';
import { zoomCobrowse as type } from '@/catalogue/zoom/cobrowse-token';
import { zoomConsumer } from '@/catalogue/zoom/consumer-token';
import { currentSecond } from '@/components/hooks/use-now';
import { pretty, type JsonObject } from '@/core/basics/json';
import { inspect } from '@/core/inspect/inspect';
import type { KeyInput } from '@/core/keys/key-reading';
import type { FormValues } from '@/core/sign/form';
import { mendToForm } from '@/core/sign/mend';
import { INSPECT, KEYS, signRoute } from '@/store/navigation';
import { POLICY_TYPE } from '@/store/policy-form';
import type { Scene } from '@/store/sandbox';
import { leakyKeySet } from './leaky-key-set';
import { sampleForm, signSample, throwawayKey } from './specimen';
import { withPayloadEdited } from './tampering';

export interface TourStep {
  title: string;
  text: string;
  /** `secret` is the same throughout a tour. */
  scene: (secret: KeyInput) => Scene | Promise<Scene>;
}

export const newTourSecret = (): Promise<KeyInput> => throwawayKey(type);

const inForm = (values: FormValues, secret: KeyInput, changes?: string[]): Scene => ({
  route: signRoute(type.id),
  inputs: {
    forms: { [type.id]: values },
    keys: { [signRoute(type.id)]: secret },
    mended: changes && { typeId: type.id, changes },
  },
});

export const inInspector = (text: string, key: KeyInput, typeId?: string): Scene => ({
  route: INSPECT,
  inputs: { inspector: { text, typeId }, keys: { [INSPECT]: { ...key, origin: 'example' } } },
});

const DEVICES = [
  { id: 'phone-1', custom_data: { user_id: 'u-17' } },
  { id: 'phone-2', custom_data: { user_id: 'u-99' } },
];

const inPolicyEditor = (devices: JsonObject): Scene => ({
  route: 'policy',
  inputs: {
    forms: { [POLICY_TYPE.id]: sampleForm(POLICY_TYPE, { policy: pretty({ version: 2, devices }) }) },
    texts: { 'try-devices': JSON.stringify(DEVICES) },
  },
});

const badlySigned = ({ text }: KeyInput) => signSample(type, { text: `${text}\n` }, { lifetime: '900' });

export const TOUR_STEPS: TourStep[] = [
  {
    title: 'Paste the refusal',
    text: 'This is all there is to it: paste the token with the call that used it and the error that came back. This token is sound, but it is an agent’s, and it was used to start a customer’s session. The next steps show how a token works.',
    scene: async (secret) => {
      const token = await signSample(type, secret, { role_type: '2', user_id: 'agent-4', user_name: 'Agent' });
      return inInspector(
        `session.start({ sdkToken: '${token}' })\n\n{ errorCode: 2001, errorType: 'TOKEN_INVALID' }`,
        secret,
      );
    },
  },
  {
    title: 'Sign a token',
    text: 'A token is a few facts, called claims, sealed with a secret that your server shares with the vendor. Change user_name, and watch the token change.',
    scene: (secret) => inForm(sampleForm(type), secret),
  },
  {
    title: 'Look inside',
    text: 'Its three colours are the header, the claims and the signature. The claims are only encoded, so anyone can read them. The signature shows who wrote them.',
    scene: async (secret) => inInspector(await signSample(type, secret), secret),
  },
  {
    title: 'Break it',
    text: 'Here the customer has edited role_type from 1 to 2, to pass as an agent. Without the secret they could not sign again, so the old signature no longer matches.',
    scene: async (secret) =>
      inInspector(withPayloadEdited(await signSample(type, secret), '"role_type":1', '"role_type":2'), secret),
  },
  {
    title: 'Read the diagnosis',
    text: 'Most refusals are honest slips, and this signer made two. The console checks the vendor’s rules, and replays known mistakes with your secret until one verifies.',
    scene: async (secret) => inInspector(await badlySigned(secret), secret),
  },
  {
    title: 'Mend it',
    text: '“Fix it” opens the form with both slips mended, and lists what changed. “Server code for this token” gives a working signer in Node, Python or Java.',
    scene: async (secret) => {
      const { values, changes } = mendToForm(
        await inspect({ text: await badlySigned(secret), key: secret, now: currentSecond() }, CATALOGUE),
      );
      return inForm(values, secret, changes);
    },
  },
  {
    title: 'Read a policy',
    text: 'A Cobrowse.io token can carry a policy that says whose screens an agent may see. This one looks harmless, but an empty filter allows every device.',
    scene: () => inPolicyEditor({}),
  },
  {
    title: 'Narrow it',
    text: 'With one condition, the agent sees only this user’s devices. Under “Try it”, one phone is allowed and the other denied. Change the value to u-99 to swap them.',
    scene: () => inPolicyEditor({ custom_data: { user_id: 'u-17' } }),
  },
  {
    title: 'Catch a leaked key',
    text: 'With a key pair, you publish the public half in a key set. This set still holds d, the private half, so any reader could sign as you. Choose “Mend the set”.',
    scene: async () => ({
      route: KEYS,
      inputs: { keys: { [KEYS]: await leakyKeySet(await throwawayKey(zoomConsumer)) } },
    }),
  },
];
