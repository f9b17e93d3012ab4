import { fromBase64, padStart, toBase64url, withoutLeadingZeros, type Bytes } from '../../basics/bytes';
import { asText, kindOf, type JsonObject } from '../../basics/json';
import { CURVE_BYTES, ML_DSA_BYTES } from '../../vocabulary/algorithms';
import { defineMessages } from '../../vocabulary/define-messages';
import { rfc, type Finding, type FindingDetails } from '../../vocabulary/finding';
import { andList, phrase, quotePlain, type Param } from '../../vocabulary/phrase';
import {
  haveSamePublicKey,
  nameKey,
  PRIVATE_MEMBERS,
  PUBLIC_MEMBERS,
  type Certificate,
  type Key,
  type Material,
} from '../key';
import { canImport, hasMlDsa } from '../web-crypto';
import { readDer } from './read-der';
import { WHERE_ML_DSA_WORKS } from './unsupported';

const NOT_BASE64URL = { code: 'jwk-not-base64url', source: rfc(7518, '6') } as const;
const MISSING = { code: 'jwk-member-missing', remedy: '{{remedy}}', source: rfc(7518, '6') } as const;
const OFF_CURVE = { code: 'jwk-point-invalid', source: rfc(7518, '6.2.1') } as const;

const messages = defineMessages('jwk', {
  plainBase64: {
    ...NOT_BASE64URL,
    message: '{{key}} has {{name}} in plain base64, with +, /, = or white space.',
    remedy: 'Write it as base64url: - for +, _ for /, and no =.',
  },
  undecodable: {
    ...NOT_BASE64URL,
    message: '{{key}} has a value for {{name}} that does not decode as base64url.',
    remedy: 'Export the key again: characters were lost or changed.',
  },
  leadingZero: {
    code: 'jwk-leading-zero',
    message: '{{key}} has a zero byte at the start of {{name}}. Strict verifiers reject it.',
    remedy: 'Drop that byte. Java’s BigInteger.toByteArray adds it as a sign.',
    source: rfc(7518, '6.3.1.1'),
  },
  coordinateLength: {
    code: 'jwk-coordinate-length',
    message: '{{key}} has {{name}} of {{length}} bytes. On {{crv}} it has exactly {{width}}.',
    remedy:
      'Pad it with leading zeros to {{width}} bytes, with no sign byte, and check that crv names the right curve.',
    source: rfc(7518, '6.2.1.2'),
  },
  ktyCase: {
    code: 'jwk-member-missing',
    message: '{{key}} has kty {{kty}}, and letter case counts.',
    remedy: 'Write "{{meant}}".',
    source: rfc(7517, '4.1'),
  },
  unknownKty: {
    code: 'jwk-unsupported',
    message: '{{key}} has kty {{kty}}, which Claimcheck cannot check.',
    remedy: 'Use an RSA or P-256 key.',
  },
  notText: { ...MISSING, message: '{{key}} has {{name}} as {{kind}}, and it must be text.' },
  missing: { ...MISSING, message: '{{key}} has no {{names}}.' },
  unknownAlg: {
    code: 'jwk-unsupported',
    message: '{{key}} has alg {{alg}}, which Claimcheck cannot check.',
    remedy: 'Use an ML-DSA key.',
  },
  pubLength: {
    code: 'key-unreadable',
    message: '{{key}} has pub of {{length}} bytes. For {{alg}} it has exactly {{wanted}}.',
    remedy: 'Export the key again, whole, and check that alg names its parameter set.',
  },
  noMlDsa: {
    code: 'jwk-unsupported',
    message: '{{key}} is for {{alg}}, which this browser or Node.js does not have.',
    remedy: WHERE_ML_DSA_WORKS,
  },
  unknownCurve: {
    code: 'jwk-unsupported',
    message: '{{key}} is on the curve {{crv}}, which Claimcheck cannot use as an {{kty}} key.',
    remedy: 'Use a key whose crv is "P-256": generate one with openssl ecparam -name prime256v1 -genkey -noout',
  },
  noRsaKey: {
    code: 'key-unreadable',
    message: '{{key}} has an n and e that form no RSA key.',
    remedy: 'Export the key again: the values are damaged or swapped.',
  },
  swapped: {
    ...OFF_CURVE,
    message: '{{key}} is not a point on {{crv}}: x and y are swapped.',
    remedy: 'Swap x and y.',
  },
  offCurve: {
    ...OFF_CURVE,
    message: '{{key}} is not a point on {{crv}}.',
    remedy: 'Export the key again: x or y is damaged, or from another key.',
  },
});

/** Notes a finding about one member of one key. It fills in `{{key}}` with the key's name. */
export type JwkReporter = <Name extends string>(
  member: string,
  describe: (params: Record<Name, Param>, details?: FindingDetails) => Finding,
  params: NoInfer<Record<Exclude<Name, 'key'>, Param>>,
) => void;

export function reporterFor(jwk: JsonObject, index: number | undefined, findings: Finding[]): JwkReporter {
  const key = nameKey({ index, kid: asText(jwk.kid) });
  return (member, describe, params) => {
    const path = index === undefined ? member : `keys[${index}].${member}`;
    findings.push(describe({ ...params, key } as Parameters<typeof describe>[0], { path, aboutKey: true }));
  };
}

function decodeMember(jwk: JsonObject, name: string, report: JwkReporter): Bytes | undefined {
  const text = asText(jwk[name]) ?? '';
  const bytes = fromBase64(text);
  if (!bytes || /[^\w-]/.test(text)) report(name, bytes ? messages.plainBase64 : messages.undecodable, { name });
  return bytes;
}

function asInteger(bytes: Bytes, name: string, report: JwkReporter): Bytes {
  if (bytes[0] === 0) report(name, messages.leadingZero, { name });
  return withoutLeadingZeros(bytes);
}

function asCoordinate(bytes: Bytes, name: string, crv: string, report: JwkReporter): Bytes | undefined {
  const width = CURVE_BYTES.get(crv) ?? 0;
  if (bytes.length === width) return bytes;
  report(name, messages.coordinateLength, { name, length: bytes.length, crv, width });
  const fitted = padStart(withoutLeadingZeros(bytes), width);
  return fitted.length === width ? fitted : undefined;
}

function requiredMembers(jwk: JsonObject, report: JwkReporter): string[] | undefined {
  const kty = asText(jwk.kty);
  const names = kty === 'oct' ? ['k'] : kty ? PUBLIC_MEMBERS.get(kty) : ['kty'];
  if (!names) {
    const meant = [...PUBLIC_MEMBERS.keys()].find((known) => known === kty?.toUpperCase());
    if (meant) report('kty', messages.ktyCase, { kty: quotePlain(kty ?? ''), meant });
    else report('kty', messages.unknownKty, { kty: quotePlain(kty ?? '') });
    return undefined;
  }
  const missing = names.filter((name) => !asText(jwk[name]));
  const [first] = missing;
  if (first === undefined) return names;
  const given = jwk[first];
  const remedy = phrase(
    first === 'e' ? 'Export the key again. For nearly every RSA key, e is "AQAB".' : 'Export the key again, whole.',
  );
  if (given) report(first, messages.notText, { name: first, kind: kindOf(given), remedy });
  else report(first, messages.missing, { names: andList(missing), remedy });
  return undefined;
}

async function readMlDsa(jwk: JsonObject, report: JwkReporter): Promise<Material | undefined> {
  const alg = asText(jwk.alg) ?? '';
  const wanted = ML_DSA_BYTES.get(alg)?.key;
  const bytes = wanted && decodeMember(jwk, 'pub', report);
  if (!wanted) {
    report('alg', messages.unknownAlg, { alg: quotePlain(alg) });
  } else if (bytes && bytes.length !== wanted) {
    report('pub', messages.pubLength, { length: bytes.length, alg, wanted });
  } else if (bytes) {
    if (await hasMlDsa()) return { kty: 'AKP', alg, pub: toBase64url(bytes) };
    report('alg', messages.noMlDsa, { alg });
  }
  return undefined;
}

async function readPublicMaterial(jwk: JsonObject, report: JwkReporter): Promise<Material | undefined> {
  const names = requiredMembers(jwk, report);
  if (!names) return undefined;
  const kty = asText(jwk.kty) ?? '';
  if (kty === 'AKP') return readMlDsa(jwk, report);
  const crv = names.includes('crv') ? asText(jwk.crv) : undefined;
  if (crv && !(CURVE_BYTES.has(crv) && crv.startsWith('P-') === (kty === 'EC'))) {
    report('crv', messages.unknownCurve, { crv: quotePlain(crv), kty });
    return undefined;
  }

  const material: Material = crv ? { kty, crv } : { kty };
  const encoded = names.filter((name) => name !== 'crv');
  for (const name of encoded) {
    let bytes = decodeMember(jwk, name, report);
    if (bytes && kty !== 'oct') bytes = crv ? asCoordinate(bytes, name, crv, report) : asInteger(bytes, name, report);
    material[name] = bytes && toBase64url(bytes);
  }
  if (encoded.some((name) => material[name] === undefined)) return undefined;
  if (kty === 'oct' || (await canImport(material))) return material;

  if (!crv) {
    report('n', messages.noRsaKey, {});
  } else if (encoded.every((name) => fromBase64(asText(jwk[name]) ?? '')?.length === CURVE_BYTES.get(crv))) {
    const isSwapped = await canImport({ ...material, x: material.y, y: material.x });
    report('x', isSwapped ? messages.swapped : messages.offCurve, { crv });
    if (isSwapped) return { ...material, x: material.y, y: material.x };
  }
  return undefined;
}

async function withPrivateMembers(jwk: JsonObject, material: Material): Promise<Material> {
  if (!(jwk.d || jwk.priv) || material.kty === 'oct') return material;
  const whole = { ...material };
  for (const name of PRIVATE_MEMBERS) {
    const bytes = fromBase64(asText(jwk[name]) ?? '');
    if (!bytes?.length) continue;
    const width = name === 'priv' ? bytes.length : (CURVE_BYTES.get(material.crv ?? '') ?? 0);
    whole[name] = toBase64url(padStart(withoutLeadingZeros(bytes), width));
  }
  return (await canImport(whole)) ? whole : material;
}

/** The first certificate of `x5c`, if it is this key's. */
async function certificateOf({ x5c }: JsonObject, material: Material): Promise<Certificate | undefined> {
  const der = Array.isArray(x5c) ? fromBase64(asText(x5c[0]) ?? '') : undefined;
  const reading = der?.length ? await readDer(der) : undefined;
  return reading?.kind === 'key' && haveSamePublicKey(reading.key, { material }) ? reading.key.certificate : undefined;
}

/** Reads the key out of a JWK, fixing what can be fixed for certain, and reports each fault of its material. */
export async function readJwk(
  jwk: JsonObject,
  index: number | undefined,
  report: JwkReporter,
): Promise<Key | undefined> {
  const material = await readPublicMaterial(jwk, report);
  if (!material) return undefined;
  return {
    material: await withPrivateMembers(jwk, material),
    format: 'JWK',
    kid: asText(jwk.kid) || undefined,
    alg: asText(jwk.alg) || undefined,
    isSwapped: material.kty === 'EC' && material.y === jwk.x && material.y !== jwk.y ? true : undefined,
    index,
    certificate: await certificateOf(jwk, material),
  };
}
