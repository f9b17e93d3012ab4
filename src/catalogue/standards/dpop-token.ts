import { rfc } from '@/core/vocabulary/finding';
import { ASYMMETRIC, REQUIRED } from '@/core/token-types/common';
import { matches, SURE, when } from '@/core/token-types/marks';
import { requiredClaims, requiredId } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';

export const dpop: TokenType = {
  id: 'dpop',
  name: 'DPoP proof',
  vendor: 'RFC 9449',
  group: 'Standards',
  isStandard: true,
  hasNoForm: true,
  summary: 'Proves, for one request, that the sender holds the key that an access token is bound to.',
  source: rfc(9449, '4.2'),
  algorithms: ASYMMETRIC,
  header: { typ: 'dpop+jwt', alg: '', jwk: '' },
  headerRules: { typ: REQUIRED, jwk: { need: 'required', help: 'It is the public key that verifies the proof.' } },
  key: { help: 'None is needed: the header holds it.', isInHeader: true },
  claims: [
    requiredId('jti', 'Proof ID', 'New for every request.', { generated: 'random-id' }),
    requiredId('htm', 'Method', 'The request’s method.', {
      isImpersonal: true,
      shape: { pattern: /^[A-Z-]+$/, wanted: 'the method as it is sent, in capitals', severity: 'warning' },
    }),
    requiredId('htu', 'URL', 'The request’s URL.', {
      shape: {
        pattern: /^https?:\/\/[^?#]+$/,
        wanted: 'the whole URL, less its query and fragment',
        severity: 'warning',
      },
    }),
    ...requiredClaims('iat'),
    { name: 'ath', label: 'Access token hash', kind: 'id', help: 'The SHA-256 of the access token sent with it.' },
  ],
  hasOpenClaims: true,
  lifetime: { initial: 300, implied: 300, isImpliedUsual: true },
  marks: [
    when('its typ is dpop+jwt', 2 * SURE, ({ header }) => matches(header.typ, /dpop\+jwt$/i)),
    when('it has htm and htu', SURE, ({ claims }) => 'htm' in claims && 'htu' in claims),
  ],
  parties: { signer: 'The client, with its own key', carrier: 'The request’s DPoP header', verifier: 'The server' },
};
