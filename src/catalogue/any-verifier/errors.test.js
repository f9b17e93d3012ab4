import { describe, expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';

const FIREFOX =
  'Cross-Origin Request Blocked: The Same Origin Policy disallows reading the remote resource at https://api.shop.test/orders.';
const said = async (paste) =>
  (await judge(paste)).findings.find(({ code }) => code.startsWith('refusal-'))?.message ?? '';

describe('what browsers and web servers say', () => {
  it.each([
    [
      `${FIREFOX} (Reason: header ‘authorization’ is not allowed according to header ‘Access-Control-Allow-Headers’ from CORS preflight response).`,
      /do not allow the Authorization/,
    ],
    [
      `${FIREFOX} (Reason: missing token 'authorization' in CORS header 'Access-Control-Allow-Headers' from CORS preflight channel).`,
      /do not allow the Authorization/,
    ],
    [`${FIREFOX} (Reason: CORS preflight response did not succeed). Status code: 401.`, /rejected the CORS preflight/],
    [`${FIREFOX} (Reason: CORS header ‘Access-Control-Allow-Origin’ missing). Status code: 401.`, /browser hides it/],
    [
      '[Error] Request header field Authorization is not allowed by Access-Control-Allow-Headers.',
      /do not allow the Authorization/,
    ],
    ['[Error] Preflight response is not successful. Status code: 401', /rejected the CORS preflight/],
    [
      '[Error] Origin https://shop.test is not allowed by Access-Control-Allow-Origin. Status code: 401',
      /browser hides it/,
    ],
    ['400 Bad Request\nSize of a request header field exceeds server limit.', /over the server’s limit/],
    ['[core:info] AH00561: Request header exceeds LimitRequestFieldSize: Authorization', /over the server’s limit/],
    ['Error: No key matching kid or alg found in signing keys', /^oidc-client said/],
  ])('reads %s', async (paste, meaning) => expect(await said(paste)).toMatch(meaning));

  it.each([
    `${FIREFOX} (Reason: header ‘content-type’ is not allowed according to header ‘Access-Control-Allow-Headers’ from CORS preflight response).`,
    'LimitRequestFieldSize 16380',
  ])('does not blame the token’s header for %s', async (paste) =>
    expect(await said(paste)).not.toMatch(/Authorization|limit/),
  );
});
