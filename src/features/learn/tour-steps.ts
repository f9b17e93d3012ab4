import { CATALOGUE } from '@/catalogue/catalogue';
import { zoomCobrowse as type } from '@/catalogue/zoom/cobrowse-token';
import { currentSecond } from '@/components/hooks/use-now';
import { pretty, type JsonObject } from '@/core/basics/json';
import { inspect } from '@/core/inspect/inspect';
import type { KeyInput } from '@/core/keys/key-reading';
import type { FormValues } from '@/core/sign/form';
import { mendToForm } from '@/core/sign/mend';
import { INSPECT, signRoute } from '@/store/navigation';
import { POLICY_TYPE } from '@/store/policy-form';
import type { Scene } from '@/store/sandbox';
import { sampleForm, signSample, throwawayKey } from './specimen';
import { withPayloadEdited } from './tampering';

export interface TourStep {
  title: string;
  text: string;
  /** A CSS selector for what the step highlights. */
  target: string;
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

/** Six requests in the last hour. Two of them came from the signer that made the lifetime too short. */
async function sampleLog(secret: KeyInput): Promise<string> {
  const lines = ['7200', '7200', '900', '7200', '900', '7200'].map(async (lifetime, index) => {
    const at = currentSecond() - 3600 + index * 540;
    const token = await signSample(type, secret, { lifetime, user_id: `customer-${index + 1}` }, at);
    return `${new Date(at * 1000).toISOString()} POST /cobrowse/start token=${token}`;
  });
  return (await Promise.all(lines)).join('\n');
}

const ERRORS = '[data-testid="report"] [data-code][data-severity="error"]';

export const TOUR_STEPS: TourStep[] = [
  {
    title: 'What a token is',
    text: 'A token is a signed note from your server. Dots divide it into three parts: a header, the claims (facts such as who the user is) and a signature. Anyone can read it, but only someone with the secret can sign it.',
    target: '.MuiInputBase-root:has([data-part="signature"])',
    scene: async (secret) => inInspector(await signSample(type, secret), secret),
  },
  {
    title: 'Sign one',
    text: 'This token is made from the form’s claims and signed with a test secret. Change user_name in the form, and the token changes as you type.',
    target: '[data-testid="signed-token"]',
    scene: (secret) => inForm(sampleForm(type), secret),
  },
  {
    title: 'Break it',
    text: 'A customer has changed role_type from 1 to 2, to pose as an agent. They cannot sign again without the secret, so the signature no longer matches.',
    target: ERRORS,
    scene: async (secret) =>
      inInspector(withPayloadEdited(await signSample(type, secret), '"role_type":1', '"role_type":2'), secret),
  },
  {
    title: 'Diagnose it',
    text: 'Most tokens are rejected for honest mistakes, and this one has two. Claimcheck checks the vendor’s rules, and tries common signing mistakes until one explains the signature.',
    target: ERRORS,
    scene: async (secret) => inInspector(await badlySigned(secret), secret),
  },
  {
    title: 'Fix it',
    text: 'The inspector’s “Fix it” button leads here. The form has signed the token again with both mistakes fixed, and lists what changed.',
    target: '[data-testid="mended"]',
    scene: async (secret) => {
      const { values, changes } = mendToForm(
        await inspect({ text: await badlySigned(secret), key: secret, now: currentSecond() }, CATALOGUE),
      );
      return inForm(values, secret, changes);
    },
  },
  {
    title: 'Add the error',
    text: 'A correct token can be rejected too, so paste the call and the error message with it. Here they show that an agent’s token was used to start a customer’s session.',
    target: ERRORS,
    scene: async (secret) => {
      const token = await signSample(type, secret, { role_type: '2', user_id: 'agent-4', user_name: 'Agent' });
      return inInspector(
        `session.start({ sdkToken: '${token}' })\n\n{ errorCode: 2001, errorType: 'TOKEN_INVALID' }`,
        secret,
      );
    },
  },
  {
    title: 'Read a policy',
    text: 'A Cobrowse.io token can carry a policy that says whose screens an agent may see. This one looks harmless, but its empty filter allows every device.',
    target: '[data-testid="report"]',
    scene: () => inPolicyEditor({}),
  },
  {
    title: 'Edit the policy',
    text: 'The policy now restricts the agent to the devices of user u-17, so one phone is allowed and the other is denied. Change u-17 to u-99 in the policy above to swap them.',
    target: 'table:has([data-outcome])',
    scene: () => inPolicyEditor({ custom_data: { user_id: 'u-17' } }),
  },
  {
    title: 'Scan a log',
    text: 'Scan finds every token in a log, and checks each one at the time of its line. Two of these six have a problem. Choose one in the list below to inspect it.',
    target: '[data-testid="scan-summary"]',
    scene: async (secret) => ({ route: 'scan', inputs: { texts: { log: await sampleLog(secret) } } }),
  },
];
