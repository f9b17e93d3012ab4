import { testSpeaker } from '../../testing/error-examples.js';
import { NOW } from '../../testing/mint.js';
import { CLAIMS } from '../../testing/rejected.js';

const numericDate = (seconds) => `NumericDate{${seconds} -> Jan 6, 2026, 10:52:04 AM IST}`;

testSpeaker('jose4j', [
  [
    `rejected due to invalid claims or other invalid content. Additional details: [[1] The JWT is no longer valid - the evaluation time ${numericDate(NOW + 3600)} is on or after the Expiration Time (exp=${numericDate(CLAIMS.exp)}) claim value.]`,
    'expired@exp',
    /1 hour ahead/,
  ],
  [
    "SRJWT07000: Failed to verify a token\nAdditional details: [[12] Issuer (iss) claim value (https://id.shop.test/) doesn't match expected value of https://id.shop.test]",
    'issuer-mismatch@iss',
    /expects "https:..id.shop.test".*slash/,
  ],
  [
    "[[8] Audience (aud) claim [orders] doesn't contain an acceptable identifier. Expected one of [billing, stock] as an aud value.]",
    'audience-mismatch@aud',
    /"billing" or "stock"/,
  ],
  [
    '[[8] Audience (aud) claim [orders] present in the JWT but no expected audience value(s) were provided to the JWT Consumer. Expected one of [] as an aud value.]',
    'verifier-setup',
    /setExpectedAudience/,
  ],
  ['Additional details: [[2] No Expiration Time (exp) claim present.]', 'claim-missing@exp', /exp/, { exp: undefined }],
]);
