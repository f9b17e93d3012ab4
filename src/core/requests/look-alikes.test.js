import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { ticketToJson, toTicket } from '../report/ticket';
import { ASSERTION_TYPE } from './token-endpoints';

const [assertion, meeting, video, generic] = ['zoom-byok', 'zoom-meeting', 'zoom-video', 'generic'].map(
  (id) => soundToken(id).token,
);
const ZOOM = 'https://zoom.us/oauth/token';
const FIELDS = {
  grant_type: 'client_credentials',
  client_id: 'Zx81hQ0p',
  client_assertion_type: ASSERTION_TYPE,
  client_assertion: assertion,
};
const OBJECT = JSON.stringify(FIELDS);
const lines = (fields) =>
  Object.entries(fields)
    .map((pair) => pair.join('='))
    .join('\n');
const AS_JSON = 'request-parameter@Content-Type';
const powerShell = (piped) =>
  `$body = @{\n${Object.entries(FIELDS)
    .map(([name, value]) => `  ${name} = "${value}"`)
    .join('\n')}\n}${piped}\nInvoke-RestMethod ${ZOOM} -Method Post -Body $body`;

it.each([
  [
    'a parameter a line',
    `POST ${ZOOM}\n\n${lines(FIELDS)}`,
    `POST ${ZOOM}\n\n${lines({ ...FIELDS, client_id: 'other' })}`,
    'request-mismatch@iss',
  ],
  [
    'JSON in fetch',
    `const r = await fetch('${ZOOM}', { method: 'POST', body: new URLSearchParams(${OBJECT}) })\nconsole.log(JSON.stringify(await r.json()))`,
    `const body = JSON.stringify(${OBJECT});\nfetch('${ZOOM}', { method: 'POST', body })`,
    AS_JSON,
  ],
  ['JSON in PowerShell', `${powerShell('')} | ConvertTo-Json`, powerShell(' | ConvertTo-Json'), AS_JSON],
  [
    'another join',
    `path.join('a', 'b');\nclient.join(topic, '${video}', name)`,
    `const token = '${video}';\nclient.join('a', token, name)`,
    'request-mismatch@tpc',
  ],
  [
    'a logged name',
    `${video}\njoin(sessionName=name)`,
    `${video}\nonJoin sessionName=7f3a userName=Ann`,
    'request-mismatch@tpc',
  ],
  [
    'a placeholder',
    `ZoomMtg.join({ signature: '${meeting}', sdkKey: 'YOUR_SDK_KEY' })`,
    `ZoomMtg.join({ signature: '${meeting}', sdkKey: 'Y0urK3y' })`,
    'request-mismatch@appKey',
  ],
  [
    'a comment',
    `ZoomMtg.join({ signature: '${meeting}',\n // meetingNumber: '1'\n})`,
    `ZoomMtg.join({ signature: '${meeting}',\n meetingNumber: '1' // ours\n})`,
    'request-mismatch@mn',
  ],
])('tells sound from faulty: %s', async (_, sound, faulty, fault) => {
  expect(await judge(sound)).toMatchObject({ errors: [], warnings: [] });
  const { errors, warnings } = await judge(faulty);
  expect([...errors, ...warnings]).toEqual([fault]);
});

const SECRET = 'Zq9hunter2Pw77x';
const rest = `client_id=Zx81hQ0p&client_assertion_type=${ASSERTION_TYPE}&client_assertion=${assertion}`;
const asKey = `ZoomMtg.join({ signature: '${meeting}', sdkKey: '${SECRET}' })`;

it.each([
  ['a callback URL', `${generic}\n/cb?e=jwt%20audience%20invalid.%20expected%3A%20web&code=${SECRET}&state=1`],
  ['a URL that is expected', `${generic}\njwt audience invalid. expected: https://a.test/?code=${SECRET}`],
  ['a .env line', `SDK_SECRET=${SECRET}\n${asKey}`],
  ['a YAML line', `  sdk_secret: ${SECRET}\n${asKey}`],
  ['a parameter on its own line', `POST ${ZOOM}\n\ngrant_type=authorization_code\ncode=${SECRET}\n&${rest}`],
  ['a ? for an &', `curl ${ZOOM} -d 'grant_type=authorization_code?code=${SECRET}&${rest}'`],
  ['no & at all', `curl ${ZOOM} -d 'grant_type=authorization_codecode=${SECRET}&${rest}'`],
])('keeps the secret in %s out of the report', async (_, text) => {
  const { report, errors } = await judge(text);
  expect(errors).not.toEqual([]);
  expect(ticketToJson(toTicket(report, false))).not.toContain(SECRET);
});

it('quotes a value that nothing calls a secret', async () => {
  expect((await judge(`SDK_KEY=${SECRET}\n${asKey}`)).first.message).toContain(SECRET);
});
