import { textFromBase64, toBase64url, utf8 } from '../basics/bytes';
import { isObject, leaves, member, minify, stringify, valueAsText, type Json } from '../basics/json';
import { gateFor, REMOVED } from '../gate/gate';
import { NO_KEY } from '../keys/key-reading';
import { withPersonalValuesMasked } from '../report/mask';
import { recognise } from '../token-types/recognise';
import { ruleFor } from '../token-types/rules-of';
import type { TokenType } from '../token-types/token-type';
import { looksLikeToken, TOKEN_START } from '../token/find-tokens';
import { parseToken } from '../token/parse-token';
import type { Part, Token } from '../token/token';
import { algorithmNamed, signatureLengths } from '../vocabulary/algorithms';
import { isCodeName, isCredentialName, isIdentityClaim, isPersonClaim } from './names';
import { isOrdinary } from './plain-words';
import { forUrl, PLACEHOLDER, type Removals } from './removals';

/** What all parts of one cleaning share. */
export interface Cleaning {
  removals: Removals;
  types: readonly TokenType[];
  masks: boolean;
  /** The names of the claims that stay and may be about a person. */
  personalClaims: Set<string>;
  emails: Set<string>;
  /** What each token became in this pass. */
  tokens: Map<string, string>;
}

type Members = [string, Json][];

const SOUND = /^[\w-]+\.[\w-]+\.([\w-]+)(?=$|\/|\.$)/;
/** With all that may be stuck to a damaged one. */
const RUN = new RegExp(String.raw`${TOKEN_START.source}[\w+/-]{8,}={0,2}(?:\.[\w+/=~-]*)+`, 'g');

function lengthsFor({ header }: Token): number[] {
  const algorithm = algorithmNamed(header.object.alg);
  return algorithm ? signatureLengths(algorithm) : [];
}

/** The text in pieces. Those at odd places are tokens. */
export function splitAtTokens(text: string): string[] {
  const pieces = [];
  let from = 0;
  const runs = new RegExp(RUN);
  for (let match; (match = runs.exec(text));) {
    const [sound, signature = ''] = SOUND.exec(match[0]) ?? [];
    const token = sound && lengthsFor(parseToken(sound)).includes(signature.length) ? sound : match[0];
    if (!looksLikeToken(token)) continue;
    pieces.push(text.slice(from, match.index), token);
    runs.lastIndex = from = match.index + token.length;
  }
  return [...pieces, text.slice(from)];
}

export function isToken(text: string): boolean {
  const [before, token] = text.startsWith('e') ? splitAtTokens(text) : [];
  return before === '' && token === text;
}

/** A claim may hold a signed address. */
const PARAMETER = /(?<=[?&]([\w-]{1,40})=)[^\s&#]+/g;

/** `gated` is the same value as the gate lets it pass. */
function cleanClaim(value: Json, gated: Json | undefined, cleaning: Cleaning): Json {
  const { removals } = cleaning;
  if (typeof value === 'string' && isToken(value)) return cleanToken(value, cleaning);
  if (Array.isArray(value))
    return value.map((item, index) => cleanClaim(item, Array.isArray(gated) ? gated[index] : REMOVED, cleaning));
  if (isObject(value))
    return Object.fromEntries(
      Object.entries(value).map(([name, item]) => [
        cleanName(name, cleaning),
        cleanClaim(item, isObject(gated) && !isCodeName(name) ? member(gated, name) : REMOVED, cleaning),
      ]),
    );
  if (value === null || typeof value === 'boolean' || value === '') return value;
  const text = valueAsText(value);
  if (gated === undefined || gated === REMOVED) return removals.remove(text, 'secret', true);
  const kept = removals
    .scrub(text)
    .replace(PARAMETER, (given, name: string) =>
      isCredentialName(name) && !PLACEHOLDER.test(given)
        ? forUrl(removals.remove(given, 'secret', given.length >= 8))
        : given,
    );
  return kept === text || (typeof value !== 'string' && text.length < 4) ? value : kept;
}

const cleanName = (name: string, cleaning: Cleaning) =>
  valueAsText(cleanClaim(name, gateFor(NO_KEY).text(name), cleaning));

/** Under these names a claim is as often a plain word, such as a country's code. */
const isSecretClaim = (name: string, value: Json) =>
  isCodeName(name) || (/^(?:code|key|session_?key)$/i.test(name) && !isOrdinary(valueAsText(value)));

const cleanMembers = (members: Members, cleaning: Cleaning): Members =>
  members.map(([name, value]) => [
    cleanName(name, cleaning),
    cleanClaim(value, isSecretClaim(name, value) ? REMOVED : gateFor(NO_KEY).value(value, name), cleaning),
  ]);

/** As it was if nothing in it changed or hides behind a repeated name. Otherwise written anew from its members. */
function encodePart(part: Part, members: Members, segment = ''): string {
  const json = `{${members.map((pair) => pair.map(stringify).join(':')).join(',')}${part.isWhole ? '}' : ''}`;
  const isSame = part.isWhole && minify(part.text).replaceAll('\\/', '/') === json;
  return isSame && /^[\w+/-]+={0,2}$/.test(segment) && textFromBase64(segment) === part.text
    ? segment
    : toBase64url(utf8(json));
}

function keptMembers({ header, payload }: Token, cleaning: Cleaning): { header: Members; claims: Members } {
  const { type } = recognise({ header: header.object, claims: payload.object }, cleaning.types);
  const clean = { header: cleanMembers(header.members, cleaning), claims: cleanMembers(payload.members, cleaning) };
  const masked = withPersonalValuesMasked({ ...clean, findings: [], causes: [] }, type);
  const kept = cleaning.masks ? masked : clean;
  for (const [name, value] of [...kept.header, ...kept.claims])
    if (isIdentityClaim(name) || (ruleFor(type, name) && !/^(?:jti|sid|nonce)$/.test(name)))
      for (const leaf of leaves(value)) if (typeof leaf === 'string') cleaning.removals.allow(leaf);
  // An app's own token has the app for its subject.
  const apps = ['iss', 'aud', 'azp', 'client_id', 'cid', 'appid'].map((name) => payload.object[name]);
  clean.claims.forEach(([name, value], index) => {
    if (stringify(value) === stringify(masked.claims[index]?.[1] ?? null)) return;
    if (!cleaning.masks && !cleaning.removals.isLearning) cleaning.personalClaims.add(name);
    // A masked name must not stay in a path or a message.
    if (!cleaning.masks || !cleaning.removals.isLearning || !(isIdentityClaim(name) || isPersonClaim(name))) return;
    for (const text of leaves(value).map(valueAsText))
      cleaning.removals.remove(text, 'value', isPersonClaim(name) && text.length >= 4 && !apps.includes(text));
  });
  return kept;
}

function rewrite(text: string, cleaning: Cleaning): string {
  const { removals } = cleaning;
  const token = parseToken(text);
  const { segments, header, payload } = token;
  if (!header.isWhole) return forUrl(removals.remove(text, 'secret', true));
  const kept = keptMembers(token, cleaning);
  const first = encodePart(header, kept.header, segments[0]);
  const removeAll = (parts: string[]) =>
    parts.map((part) => part && forUrl(removals.remove(part, 'signature', part.length > 12)));
  if (token.isEncrypted) return [first, ...removeAll(segments.slice(1))].join('.');

  const hasClaims = payload.isWhole || kept.claims.length > 0;
  const second = hasClaims ? encodePart(payload, kept.claims, segments[1]) : removeAll(segments.slice(1, 2)).join('');
  const signature = segments[2] ?? '';
  // A token that was cut must still read as cut.
  const isCut = !token.isRedacted && signature.length < Math.min(...lengthsFor(token).slice(0, 1), 43);
  const isUnsigned = lengthsFor(token).length === 0;
  const rest = removeAll(segments.slice(2));
  return [first, second, ...(isCut && signature && !isUnsigned ? [] : rest)].join('.');
}

/** A token's header and claims, less any secret in them, with a placeholder for its signature. */
export function cleanToken(text: string, cleaning: Cleaning): string {
  const clean = cleaning.tokens.get(text) ?? rewrite(text, cleaning);
  cleaning.tokens.set(text, clean);
  return clean;
}
