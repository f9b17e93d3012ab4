import { cobrowseIo } from './cobrowse-io';
import { generic } from './generic';
import { REGISTERED_CLAIMS } from './registered-claims';
import type { ClaimRule, TokenType } from './token-type';
import { webexConnect } from './webex-connect';
import { webexService } from './webex-service';
import { zoomAccess } from './zoom-access';
import { zoomByok } from './zoom-byok';
import { zoomCobrowse } from './zoom-cobrowse';
import { zoomConsumer } from './zoom-consumer';
import { zoomMeeting } from './zoom-meeting';
import { zoomVideo } from './zoom-video';

/** In menu order. Of two types that fit a token equally well, the earlier wins. */
export const TOKEN_TYPES: readonly TokenType[] = [
  zoomCobrowse,
  zoomByok,
  zoomConsumer,
  cobrowseIo,
  webexConnect,
  zoomVideo,
  zoomMeeting,
  webexService,
  zoomAccess,
  generic,
];

export const SIGNABLE_TYPES = TOKEN_TYPES.filter(({ key }) => !key.isIssuerOnly);

export const typeById = (id: string | undefined): TokenType | undefined => TOKEN_TYPES.find((type) => type.id === id);

const rules = new Map(
  TOKEN_TYPES.map((type) => {
    const registered = REGISTERED_CLAIMS.filter(
      ({ name, kind }) => !type.claims.some((own) => own.name === name) && (kind === 'time' || !type.key.isIssuerOnly),
    );
    return [type, [...type.claims, ...registered]];
  }),
);

/** The type's own rules, then RFC 7519's for the claims that it leaves open. */
export const rulesOf = (type: TokenType): ClaimRule[] => rules.get(type) ?? [];

export const ruleFor = (type: TokenType, name: string): ClaimRule | undefined =>
  rulesOf(type).find((rule) => rule.name === name);
