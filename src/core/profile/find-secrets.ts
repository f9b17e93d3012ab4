import { isObject, valueAsText, type Json } from '../basics/json';
import { gateFor } from '../gate/gate';
import { isSecretName } from '../gate/secret-names';
import { PRIVATE_MEMBERS } from '../keys/key';
import { NO_KEY } from '../keys/key-reading';
import type { Finding } from '../vocabulary/finding';
import { secretAt, type Place } from './mistakes';

/** Under these, a value belongs to the claim that the schema describes. */
const VALUES_OF_A_CLAIM = ['const', 'enum', 'items', 'contains'];

/** A PEM's body without its first line. A private key's DER starts with a version number, and a public key's does not. */
const BARE_PRIVATE_KEY = /(?<![\w+/])M(?:[A-H].CAQ[AE]|I[GH].AgE[AB]|II...IBA[AD])[\w+/-]{50}/;
const SECRET_JWK = /"k"\s*:\s*"[\w-]{8}/;

const RANDOM = /(?=[\w+/-]*\d)(?=[\w+/-]*[A-Za-z])[\w+/-]{16}/.source;
const IN_A_SENTENCE = new RegExp(
  String.raw`\b(?:secret|password|passphrase|private key) (?:is |was )?["']?${RANDOM}`,
  'i',
);
/** As in "Reset the password: see the wiki". */
const BEFORE_A_CLAUSE = /(?<=password|secret):(?= [a-z]+ [a-z]+ )/gi;
const PROSE = ['says', 'meaning', 'fix', 'description'];

/** `name` is what the value is called. A claim named like a secret may be described, but given no value. */
function findIn(value: Json, place: Place, name: string): Finding[] {
  const gate = gateFor(NO_KEY);
  if (Array.isArray(value)) return value.flatMap((item, index) => findIn(item, [...place, index], name));
  if (isObject(value)) {
    if ('kty' in value && ['k', ...PRIVATE_MEMBERS].some((each) => each in value))
      return [secretAt(place, value.kty === 'oct' ? 'a shared secret' : 'a private key')];
    return Object.entries(value).flatMap(([inner, item]) =>
      gate.passes(inner)
        ? findIn(item, [...place, inner], VALUES_OF_A_CLAIM.includes(inner) ? name : inner)
        : secretAt(place, 'a secret'),
    );
  }
  if (value === null || typeof value === 'boolean' || value === '') return [];
  const given = valueAsText(value);
  if (gate.holdsKey(value) || BARE_PRIVATE_KEY.test(given)) return [secretAt(place, 'a private key')];
  if (given.includes('"kty"') && SECRET_JWK.test(given)) return [secretAt(place, 'a shared secret')];
  const isPresetsKey = place[0] === 'presets' && name === 'key' && given.length >= 16;
  if (isSecretName(name) || isPresetsKey) return [secretAt(place, 'a value that is named like a secret')];
  // An error's words may name a secret and leave its place open, as in "bad client_secret=<got>".
  const open = name === 'says' ? given.replace(/<\w+>|…|\.{3}/g, ',').replace(/[=:] ?["']?,/g, ',') : given;
  const text = PROSE.includes(name) ? open.replace(BEFORE_A_CLAUSE, ',') : open;
  return gate.passes(text) && !IN_A_SENTENCE.test(text)
    ? []
    : [secretAt(place, 'a signed token, a password or another secret')];
}

export const findSecrets = (file: Json): Finding[] => findIn(file, [], '');
