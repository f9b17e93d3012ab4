import { describe, expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { base64url, mint, newSecret, NOW } from '../../testing/mint.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { ticketToJson, toTicket } from '../report/ticket';
import { readLink } from '../report/read-link';
import { writeLink } from '../report/write-link';
import { ASSERTION_TYPE, JWT_GRANT } from './token-endpoints';

const faultsOf = async (text) => {
  const { errors, warnings } = await judge(text);
  return [...errors, ...warnings.map((warning) => `warning ${warning}`)];
};
const tokenOf = (typeId, change) => soundToken(typeId, change).token;

const ZOOM = 'https://zoom.us/oauth/token';
const EXCHANGE = {
  grant_type: 'authorization_code',
  code: 'c0de-of-the-user',
  redirect_uri: 'https://shop.test/cb',
  client_id: 'Zx81hQ0p',
  client_assertion_type: ASSERTION_TYPE,
  client_assertion: tokenOf('zoom-byok'),
};
const form = (fields) => new URLSearchParams(fields).toString();
const pairs = (fields, write, joint) =>
  Object.entries(fields)
    .map(([name, value]) => write(name, value))
    .join(joint);
const FORM_TYPE = 'application/x-www-form-urlencoded';

const WRITERS = {
  'curl, a field an option': (fields, url) =>
    `curl -sX POST ${url} \\\n${pairs(fields, (name, value) => `  --data-urlencode '${name}=${value}'`, ' \\\n')}`,
  'curl as Chrome copies it': (fields, url) =>
    `curl '${url}' \\\n  -H 'content-type: ${FORM_TYPE}' \\\n  --data-raw $'${form(fields)}'\n\nWhat's wrong?`,
  'curl for cmd.exe': (fields, url) =>
    `curl ^"${url}^" ^\r\n  -H ^"content-type: ${FORM_TYPE}^" ^\r\n  --data-raw ^"${form(fields).replace(/[&%]/g, '^$&')}^"`,
  'curl in PowerShell': (fields, url) => `curl.exe "${url}" \`\n  -d "${form(fields)}"`,
  'curl with a query': (fields, url) => `curl --request POST --url '${url}?${form(fields)}'`,
  'Invoke-WebRequest': (fields, url) =>
    `Invoke-WebRequest -UseBasicParsing -Uri "${url}" \`\n-Method "POST" \`\n-ContentType "${FORM_TYPE}" \`\n-Body "${form(fields)}"`,
  'raw HTTP': (fields, url) =>
    `POST ${new URL(url).pathname} HTTP/1.1\r\nHost: ${new URL(url).host}\r\nContent-Type: ${FORM_TYPE}\r\n\r\n${form(fields).replaceAll('&', '&\r\n')}`,
  'fetch as Chrome copies it': (fields, url) =>
    `fetch("${url}", ${JSON.stringify({ headers: { 'content-type': FORM_TYPE }, body: form(fields), method: 'POST' }, null, 2)});`,
  'fetch as written': (fields, url) =>
    `await fetch('${url}', { method: 'POST', body: new URLSearchParams({\n${pairs(fields, (name, value) => `  ${name}: '${value}',`, '\n')}\n}) });`,
  'Python’s requests': (fields, url) => `requests.post("${url}", data=${JSON.stringify(fields)})`,
  'a form body': (fields, url) => `We send ${form(fields)} to ${url}`,
  'Postman’s list': (fields, url) => `${url}\n${pairs(fields, (name, value) => `${name}:${value}`, '\n')}`,
};

describe.each(Object.entries(WRITERS))('a token request as %s', (_, write) => {
  const sent = (change, url = ZOOM) => faultsOf(write(JSON.parse(JSON.stringify({ ...EXCHANGE, ...change })), url));

  it('is quiet when sound', async () => {
    expect(await sent()).toEqual([]);
    expect(
      await sent({ grant_type: 'refresh_token', refresh_token: 'r1', code: undefined, redirect_uri: undefined }),
    ).toEqual([]);
  });

  it('names each fault', async () => {
    for (const name of ['code', 'redirect_uri', 'client_id', 'client_assertion_type'])
      expect(await sent({ [name]: undefined })).toEqual([`request-parameter@${name}`]);
    expect(await sent({ client_assertion_type: JWT_GRANT })).toEqual(['request-parameter@client_assertion_type']);
    expect(await sent({ grant_type: 'authorisation_code' })).toEqual(['request-parameter@grant_type']);
    expect(await sent({ client_assertion: undefined, assertion: EXCHANGE.client_assertion })).toEqual([
      'request-parameter@client_assertion',
    ]);
    expect(await sent({ client_id: 'Other9App' })).toEqual(['request-mismatch@iss']);
    expect(await sent({}, 'https://zoomgov.com/oauth/token')).toEqual(['request-mismatch@aud']);
  });
});

const curl = (options, change) => `curl ${ZOOM} ${options} -d "${form({ ...EXCHANGE, ...change })}"`;

it.each([
  [curl('-X GET'), 'request-parameter@method'],
  [curl('-H "Content-Type: application/json"'), 'request-parameter@Content-Type'],
  [`curl ${ZOOM} --json '${JSON.stringify(EXCHANGE)}'`, 'request-parameter@Content-Type'],
  [curl('-u id:secret'), 'request-parameter@Authorization'],
  [curl('', { client_secret: 's3cret' }), 'request-parameter@client_secret'],
  [curl('-d code=again'), 'request-parameter@code'],
  [curl('', { code: 'undefined' }), 'request-parameter@code'],
  [curl('', { grant_type: JWT_GRANT }), 'request-parameter@grant_type'],
  [`https://zoom.us/oauth/authorize?redirect_uri=https://shop.test/cb/\n${curl('')}`, 'request-parameter@redirect_uri'],
  [curl('').replace('Zx81hQ0p', '$CLIENT_ID').replace('c0de-of-the-user', '{{code}}'), undefined],
  [`curl ${ZOOM} -d @rest.txt -d client_assertion=${EXCHANGE.client_assertion}`, undefined],
  [`client_assertion=${EXCHANGE.client_assertion}`, undefined],
])('judges the envelope of request %#', async (text, fault) => {
  expect(await faultsOf(text)).toEqual(fault ? [fault] : []);
});

it.each(['google-service-account', 'salesforce', 'docusign'])('takes %s as a grant', async (typeId) => {
  const assertion = tokenOf(typeId);
  expect(await faultsOf(form({ grant_type: JWT_GRANT, assertion }))).toEqual([]);
  expect(await faultsOf(form({ grant_type: ASSERTION_TYPE, assertion }))).toEqual(['request-parameter@grant_type']);
});

const bearer = mint({ sub: 'u', exp: NOW + 60 }, newSecret());

it.each([
  `Authorization: Bearer Bearer ${bearer}`,
  `Authorization: ${bearer}`,
  `curl -H 'Authorization: Bearer "${bearer}"' https://api.shop.test`,
  `curl -H 'Authorization: Bearer {"token":"${bearer}"}' https://api.shop.test`,
  `fetch(url, { headers: { Authorization: 'Bearer' + '${bearer}' } })`,
  `headers = {"Authorization": "Bearer: ${bearer}"}`,
  `request.addHeader("Authorization", "Basic ${bearer}")`,
  `Authentication: Bearer ${bearer}`,
])('finds the scheme at fault in header %#', async (text) => {
  expect(await faultsOf(text)).toEqual(['request-scheme']);
});

it.each([
  `authorization: bearer ${bearer}`,
  `Authorization: JWT ${bearer}`,
  `fetch(url, { headers: { Authorization: 'Bearer ' + '${bearer}' } })`,
  `Cookie: authorization=${bearer}`,
  `X-Authorization: ${bearer}`,
  `{"access_token":"${bearer}"}`,
  `GET /a HTTP/1.1\nAuthorization: ${bearer}\n\nHTTP/1.1 200 OK`,
])('finds none in header %#', async (text) => {
  expect(await faultsOf(text)).toEqual([]);
});

const [meeting, video, customer, agent] = [
  tokenOf('zoom-meeting'),
  tokenOf('zoom-video'),
  tokenOf('zoom-cobrowse'),
  tokenOf('zoom-cobrowse', { role_type: 2 }),
];
const DESK = 'https://us01-zcb.zoom.us/sdkapi/zcb/frame-templates/desk?access_token=';

it.each([
  [`ZoomMtg.join({ signature: '${meeting}', meetingNumber: '812 345 6789' })`],
  [`ZoomMtg.join({ signature: '${meeting}', meetingNumber: config.number })`],
  [`client.join({ signature: '${meeting}', meetingNumber: 8123456780 })`, 'request-mismatch@mn'],
  [`ZoomMtg.join({ sdkKey: "Other9Key", signature: "${meeting}" })`, 'request-mismatch@appKey'],
  [`{"meetingNumber":"8123456789","role":1} gave ${meeting}`, 'request-mismatch@role'],
  [`ZoomMtg.join({ signature: '${video}' })`, 'type-other-product'],
  [`ZoomMtg.join({ signature: '{"signature":"${meeting}"}' })`, 'request-scheme'],
  [`client.join('stand-up', '${video}', 'Ann')`],
  [`client.join('Retro', '${video}', 'Ann')`, 'request-mismatch@tpc'],
  [`session.start({ sdkToken: '${customer}' })`],
  [`session.start({ sdkToken: '${agent}' })`, 'request-mismatch@role_type'],
  [`<iframe src="${DESK}${agent}">`],
  [`<iframe src="${DESK}${customer}">`, 'request-mismatch@role_type'],
])('holds SDK call %# against the claims', async (text, ...faults) => {
  expect(await faultsOf(text)).toEqual(faults.filter((fault) => typeof fault === 'string'));
});

it('lets a report and a link carry the findings, and nothing else of the paste', async () => {
  const token = tokenOf('zoom-byok', { note: 'cookie-value-17' });
  const text = `${curl('-b "sid=cookie-value-17" -H "X-Trace: trace-99"', { client_assertion: token, client_id: 'hunter2-pw', password: 'hunter2-pw' })}`;
  const { report } = await judge(text);
  const link = readLink(writeLink(report, true));
  const everything = [
    ticketToJson(toTicket(report, false)),
    JSON.stringify(link),
    Buffer.from(link.text.split('.')[1], 'base64url'),
  ].join();
  expect(link.sent.map(({ code }) => code)).toEqual(['request-mismatch']);
  expect(everything).not.toMatch(/hunter2|cookie-value|trace-99|c0de/);
});

it.each([
  [base64url(`Mt4sLw2Xy.8123456789.${NOW}000.0.${btoa(newSecret())}`), /Zoom’s old/],
  [
    `ZoomMtg.join({ signature: '${base64url(`Mt4sLw2Xy.8123456789.${NOW}000.1.${btoa(newSecret())}`)}' })\nerrorCode: 3712`,
    /Zoom’s old/,
  ],
  [bearer.split('.')[2], /bare signature/],
  ['Authorization: Bearer ya29.a0AfH6SMBx3k9Qw7Lp2Zr8Vt', /opaque access token/],
  ['Authorization: Bearer undefined\njwt malformed', /unset variable/],
  ['2YotnFZFEjr1zCsicMWpAA', /opaque token/],
  [
    btoa('<samlp:Response xmlns:samlp="x" ID="_1"><saml:Assertion/></samlp:Response>').replace(/.{40}/g, '$&\n'),
    /SAML/,
  ],
  ['token = undefined', /unset variable/],
  [`access_token = ya29.${'a0AfH6'.repeat(5)}`, /opaque access token/],
  ['<saml:Assertion xmlns:saml="urn:oasis:names:tc:SAML:2.0:assertion">', /SAML/],
])('names what is no JWT, %#', async (text, name) => {
  const { errors, first } = await judge(text);
  expect([errors, first.message]).toEqual([['token-not-jwt'], expect.stringMatching(name)]);
});

it.each([
  'the login does not work',
  'https://shop.test/login?next=orders17',
  'internationalisation',
  'token = authorizationHeaderValue;',
])('names nothing in %j', async (text) => {
  expect((await judge(text)).errors).toEqual(['token-not-found']);
});
