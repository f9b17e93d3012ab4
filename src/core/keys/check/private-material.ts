import { fromCutBase64, fromHex, fromUtf8 } from '../../basics/bytes';
import { defineMessages } from '../../vocabulary/define-messages';
import { rfc, type Finding } from '../../vocabulary/finding';
import { phrase } from '../../vocabulary/phrase';
import { PRIVATE_MEMBERS } from '../key';
import { isDer } from '../looks-like-key';

const messages = defineMessages('private-material', {
  besidePublicKeys: {
    code: 'jwk-private-member',
    message: 'The text holds {{what}} as well as the public keys.',
    remedy:
      'Publish only the public members. If this text was ever published or sent to anyone, replace what it gave away.',
    source: rfc(7517, '9.2'),
    aboutKey: true,
  },
});

const QUOTE = `["'“”]?`;
const SECRET_NAME = String.raw`[\w.-]{0,40}(?:secret|password|passphrase|pwd|(?:private|signing|hmac)[_-]?key)[\w.-]{0,20}`;

/** A name that opens a member or a line, so not one inside a kid, a URL or a cookie. */
const valueOf = (name: string, value: string) =>
  new RegExp(String.raw`(?:^|[{,])\s{0,80}${QUOTE}(?:${name})${QUOTE}\s{0,9}[:=]\s{0,9}${value}`, 'im');

const MARKS: [what: string, pattern: RegExp][] = [
  ['a private key', /PRIVATE KEY(?: BLOCK)? ?[-–—]|PuTTY-User-Key|<(?:D|P|Q)>[\w+/]{20}/],
  ['a private JWK member', valueOf(PRIVATE_MEMBERS.join('|'), String.raw`${QUOTE}[\w+/:-]{20}`)],
  ['a shared secret', valueOf('k', String.raw`${QUOTE}[\w+/-]{8}`)],
  [
    'a value that is named as a secret',
    valueOf(SECRET_NAME, String.raw`(?:[[{]\s{0,80})?${QUOTE}(?!null\b|false\b|true\b)[^\s"',{}[\]]{5}`),
  ],
  ['a password in a URL', /:\/\/[^\s/:@"]{0,200}:[^\s/@"]{1,200}@/],
];

/** PKCS#8, PKCS#1, SEC1 and PKCS#12 all open with a version number, which no public key does. */
function isPrivateDer(bytes: Uint8Array): boolean {
  const start = bytes[1] === 0x82 ? 4 : bytes[1] === 0x81 ? 3 : 2;
  return isDer(bytes) && bytes[start] === 0x02 && bytes[start + 1] === 1;
}

const markIn = (text: string) => MARKS.find(([, pattern]) => pattern.test(text))?.[0];

/** Names the private material anywhere in a text: in comments and strings too, and under escapes, base64 or hex. */
export function privateMaterialIn(given: string): string | undefined {
  const text = given
    .replace(/\\+/g, '\\')
    .replace(/\\u00([2-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\\[nr]/g, '\n')
    .replaceAll('\\', '');
  const plain = markIn(text);
  if (plain) return plain;
  for (const [run] of text.replace(/(?<=[\w+/-]{40})\r?\n[ \t]*/g, '').matchAll(/[\w+/-]{60,}/g)) {
    const bytes = fromHex(run) ?? fromCutBase64(run);
    const encoded = isPrivateDer(bytes) ? 'a private key' : markIn(fromUtf8(bytes));
    if (encoded) return encoded;
  }
  return undefined;
}

export const isLeak = ({ code }: Finding): boolean => code === 'jwk-private-member' || code === 'jwk-symmetric';

/** What the JWKs' own checks cannot see, since it stands outside the members that they read. */
export function checkNothingPrivate(text: string, found: Finding[]): Finding[] {
  if (found.some(isLeak)) return [];
  const what = privateMaterialIn(text);
  return what ? [messages.besidePublicKeys({ what: phrase(what) })] : [];
}
