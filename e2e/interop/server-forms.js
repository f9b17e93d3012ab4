import { expect } from 'vitest';
import { CATALOGUE } from '../../src/catalogue/catalogue';
import { inspect } from '../../src/core/inspect/inspect';
import { FORMS, withoutStamps } from '../../src/testing/forms.js';
import { decode } from '../../src/testing/mint.js';

export const currentSecond = () => Math.floor(Date.now() / 1000);

/** The environment that the page tells the user to set. */
export const environmentFor = ({ settings, keyVariable }, key) => ({
  ...Object.fromEntries(settings.map(({ name, value }) => [name, value])),
  [keyVariable]: key.pem ?? key.text,
});

/** Checks that the engine finds nothing in the token, and gives its claims beside the times. */
export async function checkedClaims(token, typeId, key) {
  const report = await inspect({ text: token, key, now: currentSecond(), typeId }, CATALOGUE);
  expect(report.findings.filter(({ severity }) => severity !== 'info')).toEqual([]);
  expect(report.signature).toBe('valid');
  return withoutStamps(decode(token).claims);
}

const NAME = `Zoë "客户" O'Neil \\ </script> $y %s 😀`;
const EMAIL = "o'neil+zoë@shop.test";
const ID = 'auth0|17"\\é';
const policyOf = (customer, team, email) => ({
  version: 2,
  devices: { custom_data: { user_id: customer, team, email, plan: 'gold' } },
  sessions: { custom_data: { user_id: customer } },
});

/** For each main type that has users: its form, a user unlike the form's, and the claims that this user must get. */
export const USERS = {
  'zoom-cobrowse': {
    typed: { ...FORMS['zoom-cobrowse'].typed, enable_byop: '1' },
    user: { user_id: ID, user_name: NAME },
    claims: { app_key: 'Kq3vT8sLw2Xy', role_type: 1, user_id: ID, user_name: NAME, enable_byop: 1 },
    agentClaims: { app_key: 'Kq3vT8sLw2Xy', role_type: 2, user_id: ID, user_name: NAME },
  },
  'zoom-consumer': {
    typed: { email: 'sample@shop.test', extraClaims: '{"class": "a", "full name": "b", "fullName": "c", "tier": 2}' },
    user: { email: EMAIL, claim_class: 'gold', claim_full_name: NAME, claim_full_name_2: 'Zoë' },
    claims: { email: EMAIL, class: 'gold', 'full name': NAME, fullName: 'Zoë', tier: 2 },
  },
  'cobrowse-io': {
    typed: {
      ...FORMS['cobrowse-io'].typed,
      displayName: 'Ann',
      role: 'administrator',
      // One variable is used twice, one is a keyword, and one has another parameter's name.
      policy: JSON.stringify(policyOf('{{customerId=c-1}}', '{{class=red}}', '{{email=c@shop.test}}')),
    },
    user: {
      email: EMAIL,
      display_name: NAME,
      agent_role: 'agent',
      policy_customer_id: ID,
      policy_class: '0',
      policy_email: 'customer@shop.test',
    },
    claims: {
      aud: 'https://cobrowse.io',
      iss: 'lic8Hq2',
      sub: EMAIL,
      displayName: NAME,
      role: 'agent',
      policy: policyOf(ID, '0', 'customer@shop.test'),
    },
  },
  'webex-connect': {
    typed: { ...FORMS['webex-connect'].typed, customerId: '9' },
    user: { user_id: ID, customer_id: '0042' },
    claims: { appId: 'TR21063826', userId: ID, customerId: '0042' },
  },
};
