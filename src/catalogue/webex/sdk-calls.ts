import type { SdkCall } from '@/core/evidence/requests/sdk-call';

export const webexSdkCalls: SdkCall[] = [
  {
    name: 'Webex Connect SDK call',
    type: 'webex-connect',
    pattern: /\bsetSecurityToken\(/,
    unmistakable: /\bsetSecurityToken\(/,
    arguments: [
      { claim: 'appId', names: ['appId'], remedy: 'Sign for the app asset that the SDK is started with.' },
      { claim: 'userId', names: ['userId'], remedy: 'Sign for the user that the SDK has registered.' },
    ],
  },
];
