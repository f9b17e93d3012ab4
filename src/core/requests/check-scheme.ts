import { isObject } from '../basics/json';
import type { TokenType } from '../token-types/token-type';
import type { Token } from '../token/token';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding } from '../vocabulary/finding';

const SCHEME = {
  code: 'request-scheme',
  remedy: 'Send it as Authorization: Bearer, one space, and the token alone.',
  source: rfc(6750, '2.1'),
} as const;

const messages = defineMessages('scheme', {
  missing: { ...SCHEME, message: 'The Authorization header has the token alone, with no scheme before it.' },
  pythonBytes: {
    ...SCHEME,
    message: "The token has Python’s b'…' around it inside the header.",
    remedy: 'Call .decode() on it first. Older Python libraries return the token as bytes.',
  },
  quoted: {
    ...SCHEME,
    message: 'The token has quotes or brackets around it inside the header.',
    remedy: 'Remove them. JSON.stringify, a stored JSON value and jq without -r all leave quotes on.',
  },
  separator: { ...SCHEME, message: '“Bearer” is not followed by just a space.' },
  other: { ...SCHEME, message: 'The scheme is “{{scheme}}”, not “Bearer”.' },
  boundToKey: {
    ...SCHEME,
    message: 'The token is bound to a key (cnf.jkt), and is sent as Bearer.',
    remedy: 'Send it as Authorization: DPoP, with a proof in the DPoP header.',
    source: rfc(9449, '7.1'),
  },
  wholeReply: {
    ...SCHEME,
    message: 'A whole JSON reply is sent in place of the token that is in it.',
    remedy: 'Parse the reply, and send just its token member.',
  },
  twice: {
    ...SCHEME,
    message: '“Bearer” appears twice before the token.',
    remedy: 'Add it in one place only: the stored value has it already, or the client adds it by itself.',
  },
  headerName: { ...SCHEME, message: 'The header is named {{name}}, and verifiers read Authorization.' },
});

const HEADER_NAME = /(?<![\w-])(authori[sz]ation|authentication)/.source;
const COLON = /["'`]?\s{0,9}:\s{0,9}["'`]?/.source;
const ASSIGNMENT = /["'`]\]?\s{0,9}(?:=>?|,)\s{0,9}["'`]/.source;
const PREFIX = /([^\n]{0,120})$/.source;
const HEADER = new RegExp(`${HEADER_NAME}(?:${COLON}|${ASSIGNMENT})${PREFIX}`, 'i');

const IN_JSON = /\{\s*(?:["']?\w+["']?\s*:\s*[^{}:]{0,80},\s*){0,9}["']?\w+["']?\s*:\s*["']$/;

const AS_PARAMETER = /[?&\s](?:\w*token|\w*assertion)=/.source;
const AS_ARGUMENT = /\b(?:sdkToken|signature): ?["'`]|setSecurityToken\(["'`]?/.source;
const PLACE_FOR_A_TOKEN = new RegExp(`(?:\\bbearer +|${AS_PARAMETER}|${AS_ARGUMENT})$`, 'i');

function checkPrefix(prefix: string, token: Token, type: TokenType): Finding | undefined {
  if (prefix === '') return messages.missing({}, { certainty: type.isSchemeInDoubt ? 'unconfirmed' : undefined });
  if (/^bearer +b["']$/i.test(prefix)) return messages.pythonBytes();
  if (/^bearer +["'<[{]$/i.test(prefix)) return messages.quoted();
  if (/^bearer\W*$/i.test(prefix) && !/^bearer\s+$/i.test(prefix)) return messages.separator();
  if (/^(?:basic|bear|barer|baerer|beare|bearar|berear) +$/i.test(prefix))
    return messages.other({ scheme: prefix.trim() });
  const { cnf } = token.payload.object;
  return /^bearer +$/i.test(prefix) && isObject(cnf) && 'jkt' in cnf ? messages.boundToKey() : undefined;
}

/** Goes by the text just before the token, so it works for any way of writing a request. */
export function checkScheme(before: string, token: Token, type: TokenType): Finding | undefined {
  const lead = before.replace(/["'`] ?[+.] ?["'`]$/, '').replaceAll('^', '');
  const json = IN_JSON.exec(lead);
  if (json && PLACE_FOR_A_TOKEN.test(lead.slice(0, json.index))) return messages.wholeReply();
  if (/\bbearer:? +bearer +$/i.test(lead)) return messages.twice();
  const [, name = '', prefix = ''] = HEADER.exec(lead) ?? [];
  if (/^authorization$/i.test(name)) return checkPrefix(prefix, token, type);
  return name && /^bearer +$/i.test(prefix) ? messages.headerName({ name }) : undefined;
}
