import { SIGNABLE_TYPES } from '@/catalogue/all-types';
import { cobrowseIo } from '@/catalogue/cobrowse-io/agent-token';
import { webexConnect } from '@/catalogue/webex/connect-token';
import { zoomByok } from '@/catalogue/zoom/byok-token';
import { zoomCobrowse } from '@/catalogue/zoom/cobrowse-token';
import { zoomConsumer } from '@/catalogue/zoom/consumer-token';
import { zoomMeeting } from '@/catalogue/zoom/meeting-token';
import { zoomVideo } from '@/catalogue/zoom/video-token';
import { currentSecond } from '@/components/hooks/use-now';
import type { KeyInput } from '@/core/keys/key-reading';
import { algorithmsOf, isFreeForm, usesClaim, type FormValues } from '@/core/sign/form';
import { generic } from '@/core/token-types/generic';
import type { TokenType } from '@/core/token-types/token-type';
import type { FindingCode } from '@/core/vocabulary/finding-codes';
import { leakyKeySet } from './leaky-key-set';
import { sampleForm, signSample, throwawayKey, type Specimen } from './specimen';
import { withAlgNone, withDerSignature, withHexSignature, withPayloadEdited } from './tampering';

/** A broken token for the gallery: a correct sample, and the one mistake that is made with it. */
export interface Exhibit {
  title: string;
  /** The error that the inspector will find. */
  promises: FindingCode;
  type: TokenType;
  /** The claim at fault, where the mistake is about one. */
  claim?: string;
  /** Whether the same mistake can be made with another type. */
  suits?: (type: TokenType) => boolean;
  values?: (now: number) => FormValues;
  /** How many seconds the signer's clock is ahead. */
  clockAhead?: number;
  signsWith?: (key: KeyInput) => KeyInput;
  spoil?: (token: string) => string | Promise<string>;
  verifiesWith?: (key: KeyInput, type: TokenType) => Promise<KeyInput>;
  checkedAs?: TokenType;
}

const extra = (claims: object): FormValues => ({ extraClaims: JSON.stringify(claims) });

const anyType = () => true;
const hasSecret = (type: TokenType) => isFreeForm(type) || algorithmsOf(type)[0]?.kty === 'oct';
const hasTextSecret = (type: TokenType) => hasSecret(type) && (type.key.encoding ?? 'text') === 'text';
const hasExp = (type: TokenType) => usesClaim(type, 'exp');
const hasIat = (type: TokenType) => usesClaim(type, 'iat');

export const EXHIBITS: Record<string, Exhibit[]> = {
  'In the claims': [
    {
      title: 'The role is in quotes',
      promises: 'claim-type',
      claim: 'role_type',
      type: zoomCobrowse,
      values: () => extra({ role_type: '1' }),
    },
    {
      title: 'A claim has another product’s name',
      promises: 'claim-misspelled',
      type: zoomCobrowse,
      values: () => ({ user_id: '', ...extra({ user_identity: 'customer-17' }) }),
    },
    {
      title: 'A placeholder was never filled in',
      promises: 'claim-placeholder',
      type: zoomMeeting,
      values: () => ({ appKey: 'YOUR_CLIENT_ID', role: '0' }),
    },
    {
      title: 'The user’s id is in sub',
      promises: 'issuer-subject-differ',
      type: zoomByok,
      values: () => extra({ sub: 'user-17' }),
    },
    {
      title: 'The policy says “device”, not “devices”',
      promises: 'policy-unknown-resource',
      type: cobrowseIo,
      values: () => ({ policy: "{ version: 2, device: { id: 'd-1' } }" }),
    },
    {
      title: 'A video token was sent to Cobrowse',
      promises: 'type-other-product',
      type: zoomVideo,
      checkedAs: zoomCobrowse,
    },
  ],
  'In the times': [
    {
      title: 'The lifetime was copied from a sample',
      promises: 'lifetime-too-short',
      suits: ({ lifetime }) => (lifetime.min ?? 0) > 900,
      type: zoomCobrowse,
      values: () => ({ lifetime: '900' }),
    },
    {
      title: 'The times came from Date.now()',
      promises: 'time-milliseconds',
      suits: (type) => !isFreeForm(type) && hasIat(type) && hasExp(type) && !type.lifetime.allowsMilliseconds,
      type: zoomCobrowse,
      values: (now) => extra({ iat: now * 1000, exp: (now + 7200) * 1000 }),
    },
    {
      title: 'exp says “one hour”',
      promises: 'time-duration',
      suits: (type) => !isFreeForm(type) && hasExp(type),
      type: webexConnect,
      values: () => extra({ exp: 3600 }),
    },
    {
      title: 'Local time was mistaken for UTC',
      promises: 'time-zone-offset',
      suits: hasIat,
      type: cobrowseIo,
      clockAhead: 5.5 * 3600,
    },
    {
      title: 'The server’s clock is fast',
      promises: 'issued-in-future',
      suits: hasIat,
      type: zoomCobrowse,
      clockAhead: 900,
    },
    {
      title: 'The token was cached overnight',
      promises: 'expired',
      suits: (type) => hasExp(type) && type.lifetime.initial < 15 * 3600,
      type: webexConnect,
      clockAhead: -15 * 3600,
    },
  ],
  'In the secret or key': [
    {
      title: 'The secret’s file ends in a line break',
      promises: 'secret-whitespace',
      suits: hasTextSecret,
      type: zoomCobrowse,
      signsWith: ({ text }) => ({ text: `${text}\n` }),
    },
    {
      title: 'The library decoded a text secret',
      promises: 'secret-base64-decoded',
      suits: hasTextSecret,
      type: zoomCobrowse,
      signsWith: (key) => ({ ...key, encoding: 'base64url' }),
    },
    {
      title: 'A base64 secret was used as text',
      promises: 'secret-not-decoded',
      type: webexConnect,
      signsWith: (key) => ({ ...key, encoding: 'text' }),
    },
    {
      title: 'The environment variable was not set',
      promises: 'secret-unset',
      suits: hasTextSecret,
      type: zoomCobrowse,
      signsWith: () => ({ text: 'undefined' }),
    },
    {
      title: 'The SDK key was used as the secret',
      promises: 'secret-is-claim',
      type: zoomCobrowse,
      signsWith: () => ({ text: sampleForm(zoomCobrowse).app_key ?? '' }),
    },
    {
      title: 'The published JWKS contains the private key',
      promises: 'jwk-private-member',
      type: zoomByok,
      verifiesWith: leakyKeySet,
    },
  ],
  'In the signature': [
    {
      title: 'The payload was edited afterwards',
      promises: 'content-changed',
      type: cobrowseIo,
      values: () => ({ role: 'agent' }),
      spoil: (token) => withPayloadEdited(token, '"agent"', '"administrator"'),
    },
    {
      title: 'It was signed for another environment',
      promises: 'signature-mismatch',
      suits: anyType,
      type: zoomCobrowse,
      verifiesWith: (_, type) => throwawayKey(type),
    },
    {
      title: 'OpenSSL’s output was used as it is',
      promises: 'signature-der',
      type: zoomConsumer,
      spoil: withDerSignature,
    },
    {
      title: 'The signer called hexdigest()',
      promises: 'signature-hex',
      suits: hasSecret,
      type: zoomCobrowse,
      spoil: withHexSignature,
    },
    {
      title: 'A database column cut it at 255 characters',
      promises: 'token-truncated',
      type: cobrowseIo,
      spoil: (token) => token.slice(0, 255),
    },
    { title: 'It was never signed', promises: 'alg-none', suits: anyType, type: zoomCobrowse, spoil: withAlgNone },
  ],
};

/** An exhibit of this fault in a token of this type. A library takes any type, so it gets a plain JWT if that suits. */
export function exhibitOf(fault: string, type: TokenType | undefined): Exhibit | undefined {
  const fitting = Object.values(EXHIBITS)
    .flat()
    .filter(({ promises, claim }) => [promises, `${promises}@${claim}`, `@${claim}`].includes(fault));
  const wanted = type ?? generic;
  const own = fitting.find((exhibit) => (exhibit.checkedAs ?? exhibit.type) === wanted);
  const other = SIGNABLE_TYPES.includes(wanted) && fitting.find(({ suits }) => suits?.(wanted));
  if (own) return own;
  if (other) return { ...other, type: wanted, checkedAs: wanted };
  return type ? undefined : fitting[0];
}

export async function makeSpecimen({
  type,
  values,
  clockAhead = 0,
  signsWith,
  spoil,
  verifiesWith,
}: Exhibit): Promise<Specimen> {
  const key = await throwawayKey(type);
  const now = currentSecond() + clockAhead;
  const token = await signSample(type, signsWith?.(key) ?? key, values?.(now), now);
  return { token: (await spoil?.(token)) ?? token, key: (await verifiesWith?.(key, type)) ?? key };
}
