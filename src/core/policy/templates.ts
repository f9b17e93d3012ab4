import type { Json, JsonObject } from '../basics/json';

export interface PolicyTemplate {
  name: string;
  policy: JsonObject;
  role?: Json;
}

const ofUser = { custom_data: { user_id: '{{userId=u-17}}' } };
const ofAccount = { custom_data: { account_id: '{{accountId=a-42}}' } };

export const POLICY_TEMPLATES: PolicyTemplate[] = [
  { name: 'One user’s devices', policy: { version: 2, devices: ofUser } },
  { name: 'One user’s sessions', policy: { version: 2, sessions: ofUser } },
  { name: 'Devices and sessions by custom data', policy: { version: 2, sessions: ofAccount, devices: ofAccount } },
  { name: 'All sessions', policy: { version: 2, sessions: {} } },
  { name: 'One session', policy: { version: 2, sessions: { id: '{{sessionId=12345}}' } } },
  { name: 'A custom role', policy: { version: 3, sessions: {}, push: {}, devices: {} }, role: null },
  {
    name: 'An administrator with read-only settings',
    policy: { version: 3, features: { permissions: ['read'] } },
    role: 'administrator',
  },
];
