import { asNumber } from '../../basics/json';
import { matches } from '../../token-types/marks';
import { SHORTEST } from '@/catalogue/zoom/meeting-token';
import { finding } from '../../vocabulary/finding';
import { entraErrors } from '@/catalogue/microsoft/entra-errors';
import { jitsiErrors } from '@/catalogue/jitsi/errors';
import { snowflakeErrors } from '@/catalogue/snowflake/errors';
import type { Trap } from './trap';

/** What a service refuses without saying why, as its users have found out. */
export const SERVICE_QUIRKS: Trap[] = [
  {
    about: ['any'],
    fits: ({ token, judgedAt }) =>
      'appKey' in token.payload.object && (asNumber(token.payload.object.tokenExp) ?? Infinity) - judgedAt <= SHORTEST,
    cause: finding(
      'lifetime-too-short',
      'tokenExp is no more than 30 minutes ahead. Zoom’s native SDKs are reported to count that minimum from the moment of use, not from iat.',
      'Set exp and tokenExp well beyond it, such as iat + 7200, and sign just before use.',
      { path: 'tokenExp' },
    ),
  },
  {
    about: ['any'],
    fits: ({ token: { payload } }) =>
      matches(payload.object.aud, /^https:\/\/web\.push\.apple\.com/) &&
      !matches(
        payload.object.sub,
        /^(?:mailto:\S+@|https:\/\/)[\w.-]+\.(?!(?:local|localhost|invalid)(?![\w.-]))[\w-]+(?![\w.-])/,
      ),
    cause: finding(
      'claim-value',
      'Apple’s push service refuses a sub that is no mailto: or https: address on a public domain.',
      'Set the VAPID subject to a real address, such as mailto:ops@your-domain.com.',
      { path: 'sub' },
    ),
  },
  {
    about: ['any'],
    fits: ({ token }, { verifier }) => verifier === entraErrors && Array.isArray(token.payload.object.aud),
    cause: finding(
      'claim-type',
      'aud is a list. RFC 7519 allows that, but Entra is reported to take only a single text.',
      'Send the token endpoint’s address alone as aud.',
      { path: 'aud' },
    ),
  },
  {
    about: ['any'],
    fits: ({ token }, { verifier }) =>
      verifier === snowflakeErrors &&
      matches(token.payload.object.sub, /^[^.]+\.(?:PRIVATELINK|[A-Z]+(?:-[A-Z]+)+-?\d|AWS|AZURE|GCP)\../i),
    cause: finding(
      'claim-value',
      'The account in sub and iss is followed by a region, a cloud or privatelink, as in its URL. Snowflake wants the account alone.',
      'Cut the account at its first dot, so that both claims start with ACCOUNT.USER.',
      { path: 'sub' },
    ),
  },
  {
    about: ['claim-value'],
    fits: ({ token }, { verifier }) => verifier === jitsiErrors && token.payload.object.room === '*',
    cause: finding(
      'claim-value',
      'room allows every room, so it is sub that does not fit the one being joined.',
      'Put the tenant or the XMPP domain in sub. Under Docker that is meet.jitsi, not the public host.',
      { path: 'sub' },
    ),
  },
  {
    about: ['early'],
    fits: ({ token, paste }, { message }) =>
      Boolean(message.isGuess) &&
      message.claim === 'nbf' &&
      !('nbf' in token.payload.object) &&
      !/\b(?:exp|iat)\W{1,3}(?:or|and)\b|nbf\W{1,3}(?:or|and)\b/.test(paste),
    cause: finding(
      'claim-missing',
      'The verifier complains of nbf, and the token has none.',
      'Add nbf, with the value of iat.',
      { path: 'nbf' },
    ),
  },
  {
    about: ['signature'],
    fits: ({ signature, findings, paste }) =>
      signature === 'valid' &&
      findings.some(({ code }) => code === 'secret-too-short') &&
      /postgrest|PGRST/i.test(paste),
    cause: finding(
      'secret-too-short',
      'PostgREST needs a secret of at least 32 characters, and is reported to call the signature invalid when it is shorter.',
      'Give both sides a longer secret.',
    ),
  },
];
