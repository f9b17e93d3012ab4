import { asNumber } from '@/core/basics/json';
import { APPLE, isAppleId, teamId } from './common';
import { asBearer, fromYourServerTo } from '@/core/token-types/common';
import { hasOnly, when } from '@/core/token-types/marks';
import { iat, required } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';

const HOUR = 3600;

export const appleApns: TokenType = {
  ...APPLE,
  id: 'apple-apns',
  name: 'APNs provider',
  keywords: ['push notifications', 'iOS', 'p8'],
  summary: 'Authenticates your server to Apple’s push service. Renew it every 20 to 60 minutes.',
  source: {
    label: 'Apple: Communicating with APNs',
    url: 'https://developer.apple.com/documentation/usernotifications/establishing-a-token-based-connection-to-apns',
  },
  claims: [teamId, required(iat)],
  exampleValues: { iss: 'TEST7Q2K9D', kid: 'TEST4M8X3B' },
  lifetime: { initial: HOUR, implied: HOUR },
  subjectClaim: 'iss',
  marks: [
    when('its kid is shaped like Apple’s', 4, ({ header }) => isAppleId(header.kid)),
    when('its iss is shaped like a Team ID', 4, ({ claims }) => isAppleId(claims.iss)),
    when('it has only iss and iat', 1, ({ claims }) => hasOnly(claims, 'iss', 'iat')),
    // Apple Music and MapKit tokens look the same but for exp, and may last for months.
    when('it has exp', -3, ({ claims }) => 'exp' in claims),
    when(
      'that is over an hour after iat',
      -2,
      ({ claims }) => (asNumber(claims.exp) ?? 0) - (asNumber(claims.iat) ?? 0) > HOUR,
    ),
  ],
  parties: fromYourServerTo('APNs'),
  usage: asBearer,
};
