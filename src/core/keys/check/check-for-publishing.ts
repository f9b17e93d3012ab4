import { isObject, stringify, without, type Json, type JsonObject } from '../../basics/json';
import { parseJson } from '../../basics/parse-json';
import { formatUtc } from '../../basics/time';
import { defineMessages } from '../../vocabulary/define-messages';
import { isError, worstFirst, type Finding } from '../../vocabulary/finding';
import { quotePlain } from '../../vocabulary/phrase';
import { checkKeySize, PUBLISHABLE_MEMBERS, type Key } from '../key';
import type { KeyReading } from '../key-reading';
import { checkNothingPrivate, isLeak } from './private-material';

const SHAPE = { code: 'jwks-shape', aboutKey: true } as const;

const messages = defineMessages('publishing', {
  certificateDates: {
    code: 'certificate-dates',
    message: 'The certificate is valid from {{from}} to {{to}}, so not now.',
    remedy: 'Renew it if your verifier checks the dates. The key in it still works.',
    aboutKey: true,
  },
  memberTwice: {
    ...SHAPE,
    message: '{{name}} appears twice. Some verifiers read the first, and some the last.',
    remedy: 'Write it once.',
  },
  uncheckedData: {
    ...SHAPE,
    message: 'A member that no verifier reads holds a long encoded value, which may be a key or a secret.',
    remedy: 'Publish only the keys’ public members.',
    severity: 'warning',
  },
  notStrictJson: {
    ...SHAPE,
    message:
      'The JWKS is not strict JSON, so a verifier cannot read any of its keys. Look for a trailing comma, a comment, or quotes of another kind.',
    remedy: 'Write it with a JSON library.',
  },
  textAround: {
    ...SHAPE,
    message: 'There is a JWKS in this text, but the text as a whole is not one, so a verifier cannot read it.',
    remedy: 'Publish the JSON alone, from its first brace to its last.',
    severity: 'warning',
  },
});

function checkCertificateDates({ certificate }: Key, now: number): Finding[] {
  if (!certificate || (certificate.notBefore <= now && now <= certificate.notAfter)) return [];
  return [messages.certificateDates({ from: formatUtc(certificate.notBefore), to: formatUtc(certificate.notAfter) })];
}

/** Private material that is damaged, or in a form unknown here, still shows as a long run of base64 or hex. */
function hasUncheckedData(set: JsonObject, keys: Json[]): boolean {
  const extras = [without(set, 'keys'), ...keys.filter(isObject).map((jwk) => without(jwk, ...PUBLISHABLE_MEMBERS))];
  const text = stringify(extras).replace(/"https?:\/\/[^"]*"|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi, '');
  return /[\w+/-]{32}|(?:\d{1,3},){32}/.test(text);
}

/** The console reads a set leniently, and a verifier does not. */
function checkIsStrictJson(given: string): Finding[] {
  const text = given.replace(/^\ufeff?[ \t\r\n]*/, '');
  const strict = parseJson(text);
  if (strict.ok && strict.duplicates[0])
    return [messages.memberTwice({ name: quotePlain(strict.duplicates[0].join('.')) })];
  if (strict.ok && isObject(strict.value) && Array.isArray(strict.value.keys))
    return hasUncheckedData(strict.value, strict.value.keys) ? [messages.uncheckedData()] : [];
  const isBraced = text.startsWith('{') && text.trimEnd().endsWith('}');
  return [!strict.ok && isBraced ? messages.notStrictJson() : messages.textAround()];
}

/** All of the text counts, unless the user named one entry of a settings file. */
function checkWholeText({ entered, container, isSet, json }: KeyReading, found: Finding[]): Finding[] {
  if (container?.chosen) return [];
  const text = container?.text ?? entered?.text ?? '';
  const hasSet = isSet ?? container?.entries.some(({ reading }) => reading.isSet);
  const hasShapeFault = found.some(({ code, path }) => code === 'jwks-shape' && !path);
  const leaks = hasSet || (json !== undefined && !container) ? checkNothingPrivate(text, found) : [];
  const shape = hasSet && !hasShapeFault ? checkIsStrictJson(text) : [];
  // A leak is the one fault of the text around it.
  return [...leaks, ...([...leaks, ...found].some(isLeak) ? shape.filter(isError) : shape)];
}

/** The Keys page's findings: any JWK counts as something to publish. */
export function checkForPublishing(reading: KeyReading, now: number): Finding[] {
  const { keys, findings, publishingFindings, isSet } = reading;
  const withWholeText = (found: Finding[]) => worstFirst([...checkWholeText(reading, found), ...found]);
  if (isSet) return withWholeText(findings);
  const general =
    publishingFindings && keys.length === 0 ? [] : findings.filter((found) => !publishingFindings?.includes(found));
  return withWholeText([
    ...(publishingFindings ?? []),
    ...general,
    ...keys.flatMap((key) => [...checkKeySize(key), ...checkCertificateDates(key, now)]),
  ]);
}
