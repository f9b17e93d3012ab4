import { asText, type JsonObject } from '../basics/json';
import { oneOf } from '../basics/words';
import { ASYMMETRIC } from '../token-types/common';
import type { TokenType } from '../token-types/token-type';
import { hasUnknownExtension } from '../token/token';
import { algorithmNamed, ALGORITHMS } from '../vocabulary/algorithms';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, signAgain, type Finding } from '../vocabulary/finding';
import { andList, phrase, quote } from '../vocabulary/phrase';
import { checkHeaderMembers, describeMember } from './check-header-members';

const UNSIGNED = {
  code: 'alg-none',
  message: 'alg is {{alg}}: the token is not signed, so anyone could have written it.',
  path: 'alg',
  source: rfc(8725, '3.2'),
} as const;
const NOT_ALLOWED = { code: 'alg-not-allowed', path: 'alg', source: rfc(7518, '3.1') } as const;

const messages = defineMessages('header', {
  unsigned: { ...UNSIGNED, remedy: 'Sign it.' },
  unsignedForVendor: { ...UNSIGNED, remedy: 'Sign it with {{wanted}}.' },
  xmlName: {
    ...NOT_ALLOWED,
    message: 'alg is {{alg}}, which is the XML-signature name of {{meant}}. JWS verifiers know only "{{meant}}".',
    remedy:
      'Set alg to "{{meant}}". In .NET, use the SecurityAlgorithms constant without “Signature” at its end, such as HmacSha256.',
  },
  otherName: {
    ...NOT_ALLOWED,
    message: 'alg is {{alg}}, which is another name of {{meant}}. JWS verifiers know only "{{meant}}".',
    remedy: 'Set alg to "{{meant}}".',
  },
  unsupported: {
    code: 'alg-unsupported',
    message: '{{given}} Claimcheck cannot verify that algorithm.',
    remedy: 'Verify it with a library that has it.',
    path: 'alg',
  },
  unknown: {
    ...NOT_ALLOWED,
    message: '{{given}} It must be the exact name of a JWS algorithm.',
    remedy: 'Set alg to the algorithm that signs, such as HS256 or RS256.',
  },
  notAllowed: { ...NOT_ALLOWED, message: '{{given}} {{vendor}} requires {{wanted}}.', remedy: 'Sign with {{wanted}}.' },
  undocumented: {
    ...NOT_ALLOWED,
    message: '{{given}} {{vendor}} documents {{wanted}}. {{doubt}}',
    remedy: 'If it is rejected, sign with {{wanted}}.',
    certainty: 'unconfirmed',
  },
  b64WithoutCrit: {
    code: 'header-crit',
    message: 'b64 is false, but there is no crit to name it, so verifiers take the payload for base64url.',
    remedy: 'Add "crit": ["b64"] to the protected header.',
    path: 'b64',
    severity: 'error',
    source: rfc(7797, '6'),
  },
  unknownCrit: {
    code: 'header-crit',
    message:
      'crit is {{crit}}. A verifier that does not know these extensions must reject the token, and Claimcheck applies only b64.',
    remedy: 'Leave crit out unless the verifier asks for it.',
    path: 'crit',
    source: rfc(7515, '4.1.11'),
  },
  ownKey: {
    code: 'header-key-ignored',
    message:
      'The header offers its own key in {{names}}. Claimcheck neither follows nor trusts that, as a forger could offer one too.',
    remedy: 'Verify with a key that you got from the issuer.',
    source: rfc(8725, '3.10'),
  },
});

export const isUnsigned = ({ alg }: JsonObject): boolean => asText(alg)?.toLowerCase() === 'none';

const REGISTERED_ELSEWHERE = /^(?:ES256K|Ed448)$/;

/** What XML signatures, which .NET's constants follow, and Java call each family. */
const OTHER_NAMES = [
  ['PS', /sha(\d{3})(?:-rsa-|withRSAand)MGF1$/i],
  ['HS', /hmac-?sha-?(\d{3})$/i],
  ['RS', /rsa-sha(\d{3})$|^SHA(\d{3})withRSA$/i],
  ['ES', /ecdsa-sha(\d{3})$|^SHA(\d{3})withECDSA$/i],
] as const;

function meantBy(name: string): string | undefined {
  const [family, pattern] = OTHER_NAMES.find(([, candidate]) => candidate.test(name)) ?? [];
  const plain = pattern ? `${family}${pattern.exec(name)?.slice(1).join('')}` : name.trim();
  return ALGORITHMS.find((algorithm) => algorithm.name.toLowerCase() === plain.toLowerCase())?.name;
}

function misnamed(name: string, meant: string): Finding {
  return messages[name.includes('xmldsig') ? 'xmlName' : 'otherName'](
    { alg: quote(name), meant },
    { fix: { kind: 'set-header', name: 'alg', value: meant } },
  );
}

function checkAlgorithm(header: JsonObject, type: TokenType): Finding | undefined {
  const { alg } = header;
  const allowed = type.algorithms;
  const wanted = allowed === ASYMMETRIC ? 'a key pair’s algorithm, such as ES256' : oneOf(allowed);
  const fix = allowed.length > 0 && !type.hasNoForm ? signAgain(`alg becomes ${wanted}`) : undefined;
  if (isUnsigned(header)) {
    const params = { alg: quote(alg ?? null), wanted: phrase(wanted) };
    return messages[allowed.length > 0 ? 'unsignedForVendor' : 'unsigned'](params, { fix });
  }
  if (type.key.isIssuerOnly) return undefined;
  const name = asText(alg) ?? '';
  const meant = algorithmNamed(name) ? undefined : meantBy(name);
  if (meant && (allowed.length === 0 || allowed.includes(meant))) return misnamed(name, meant);
  const given = meant
    ? phrase('alg is {{alg}}, which stands for {{meant}}.', { alg: quote(name), meant })
    : describeMember('alg', alg);
  if (allowed.length === 0) {
    if (algorithmNamed(name)) return undefined;
    return messages[REGISTERED_ELSEWHERE.test(name) ? 'unsupported' : 'unknown']({ given });
  }
  if (allowed.includes(name)) return undefined;
  const doubt =
    algorithmNamed(name) && type.doubtfulAlgorithms?.pattern.test(name) ? type.doubtfulAlgorithms.reason : undefined;
  const params = { given, vendor: type.vendor, wanted: phrase(wanted) };
  return doubt
    ? messages.undocumented({ ...params, doubt: phrase(doubt) }, { source: type.source })
    : messages.notAllowed(params, { source: type.source, fix });
}

export function checkHeader(header: JsonObject, type: TokenType): Finding[] {
  const algorithmFault = checkAlgorithm(header, type);
  const findings = [...(algorithmFault ? [algorithmFault] : []), ...checkHeaderMembers(header, type)];
  if (header.b64 === false && header.crit === undefined) findings.push(messages.b64WithoutCrit());
  else if (hasUnknownExtension(header)) findings.push(messages.unknownCrit({ crit: quote(header.crit ?? null) }));
  const ownKeys = ['jwk', 'jku', 'x5u', 'x5c'].filter((name) => name in header && !(name in type.header));
  if (ownKeys.length > 0) findings.push(messages.ownKey({ names: andList(ownKeys) }, { path: ownKeys[0] }));
  return findings;
}
