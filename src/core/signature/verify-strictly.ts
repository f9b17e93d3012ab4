import { flattenedVerify, type FlattenedJWSInput } from 'jose';
import { fromCutBase64, utf8 } from '../basics/bytes';
import { parseJson } from '../basics/parse-json';
import { isTooSmall, type Key } from '../keys/key';
import { hasUnknownExtension, isUnencoded, type Token } from '../token/token';
import type { Algorithm } from '../vocabulary/algorithms';
import { verifierFor, verifiesRaw } from './primitives';

/** The token's own text as jose takes it. Only a detached payload comes from elsewhere. */
function asGiven({ text, flattened, isDetached, disclosures, segments, header }: Token): FlattenedJWSInput | undefined {
  const apart = isDetached ? { payload: isUnencoded(header.object) ? utf8(segments[1] ?? '') : segments[1] } : {};
  if (flattened) {
    const parsed = parseJson(text);
    // Of a member that is written twice, parsers take the first or the last.
    if (!parsed.ok || parsed.duplicates.length > 0) return undefined;
    return { ...(JSON.parse(text) as object), ...apart } as FlattenedJWSInput;
  }
  const compact = disclosures ? text.slice(0, text.indexOf('~')) : text;
  const [first, last] = [compact.indexOf('.'), compact.lastIndexOf('.')];
  if (first === last) return undefined;
  const parts = { protected: compact.slice(0, first), payload: compact.slice(first + 1, last) };
  return { ...parts, ...apart, signature: compact.slice(last + 1) } as FlattenedJWSInput;
}

/**
 * The only test that makes a signature "valid": jose verifies the token's text, unrepaired, with this key,
 * and the payload that it covers is the one that was decoded.
 */
export async function verifiesStrictly(token: Token, algorithm: Algorithm, key: Key): Promise<boolean> {
  try {
    const jws = asGiven(token);
    if (!jws || key.isSwapped || (!token.isDetached && jws.payload !== token.segments[1])) return false;
    // jose refuses an RSA key under 2048 bits on principle, and the size is an error of its own.
    if (isTooSmall(key) && !token.flattened && !hasUnknownExtension(token.header.object))
      return await verifiesRaw({
        algorithm,
        key,
        input: utf8(token.segments.slice(0, 2).join('.')),
        signature: fromCutBase64(jws.signature),
      });
    await flattenedVerify(jws, await verifierFor(key, algorithm), { algorithms: [algorithm.name] });
    return true;
  } catch {
    return false;
  }
}
