/**
 * Where the user gives each input, as the page has it. A template names one as `{{@audience}}`, and the command and
 * the library write it in their own words.
 */
export const PAGE_CONTROLS = {
  key: 'in the key field',
  entry: 'under “Entry”',
  encoding: 'under “Read secret as”',
  passphrase: 'under “Passphrase”',
  audience: 'under “Expected audience”',
  issuer: 'under “Expected issuer”',
  time: 'under “Check at”',
  type: 'under “Check as”',
  environment: 'under “Sent to”',
  works: 'under “Working example”',
  payload: 'as the detached payload',
  innerToken: 'choose “Inspect the inner token”',
  fetchKeys: 'with the Fetch button',
  inspect: 'on the Inspect page',
  bisect: 'Bisect',
  sign: 'on the Sign page',
  checkKey: 'on the Keys page',
  newKey: 'on the Keys page',
  publicKey: 'on the Keys page',
  cleanKey: 'from the Keys page',
  checkPolicy: 'on the Policy page',
  upgradePolicy: 'on the Policy page',
};

export type Controls = Record<keyof typeof PAGE_CONTROLS, string>;
