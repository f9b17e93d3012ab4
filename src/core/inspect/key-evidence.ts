import { toBase64, toBase64url, toHex } from '../basics/bytes';
import { asText, show } from '../basics/json';
import type { Key } from '../keys/key';
import { checkSpelling, DIGEST_BYTES, readDigest, thumbprintsIn, type Thumbprint } from '../rules/thumbprints';
import type { Claims, TokenType } from '../token-types/token-type';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding } from '../vocabulary/finding';
import { askFirst } from '../vocabulary/fix';
import { phrase, quote, sentences } from '../vocabulary/phrase';
import { digestsOf } from './key-digests';

const messages = defineMessages('key-evidence', {
  otherThumbprint: {
    code: 'thumbprint-mismatch',
    message: '{{path}} names a different {{of}} than this one: {{stated}}, where this one’s {{statedHash}} is {{own}}.',
    remedy: 'Hash the DER of the {{of}} that goes with the signing key, with {{hash}}. {{rightValue}}',
  },
  otherAccount: {
    code: 'claim-value',
    message:
      '{{name}} is {{given}}, but the key file is that of {{account}}. {{vendor}} looks for the key in the account that {{name}} names.',
    remedy: 'Take {{name}} and the key from the same file.',
  },
  otherKeyId: {
    code: 'kid-wrong-key',
    message: 'kid is {{kid}}, but the key’s file gives its ID as {{keyId}}.',
    remedy: 'Take the kid and the key from the same file.',
    path: 'kid',
  },
  swapped: {
    code: 'claim-value',
    message: 'iss is {{keyId}}, which is the ID of the key, as its file says. iss and kid are swapped.',
    remedy: 'Put the key’s ID in the header’s kid, and the other in iss.',
    path: 'iss',
  },
});

async function checkThumbprint(print: Thumbprint, type: TokenType, key: Key, all: Key[]): Promise<Finding[]> {
  const { path, hash, of, alphabet, isNeeded, setTo } = print;
  const [right] = await digestsOf(key, all, print);
  if (!right) return [];
  const stated = readDigest(print.text)?.digest;
  const statedHash = stated?.length === DIGEST_BYTES['SHA-1'] ? 'SHA-1' : 'SHA-256';
  const own = await digestsOf(key, all, { of, hash: statedHash });
  const written = alphabet === 'base64url' ? toBase64url(right) : toBase64(right);
  const rightValue = phrase('For this {{of}} it is {{value}}.', { of, value: quote(written, path, 100) });

  // The rules have reported the spelling of one that the type needs.
  if (!stated || own.some((digest) => toHex(digest) === toHex(stated))) {
    const faults = isNeeded ? [] : checkSpelling(print, type);
    return faults.map((found) => ({
      ...found,
      remedy: sentences(found.remedy, rightValue),
      fix: found.fix ?? setTo(right),
    }));
  }
  const asPortalShows = (digest: Uint8Array) =>
    quote(of === 'certificate' ? toHex(digest).toUpperCase() : toBase64(digest), path, 100);
  return [
    messages.otherThumbprint(
      { path, of, hash, statedHash, stated: asPortalShows(stated), own: asPortalShows(own[0] ?? right), rightValue },
      {
        path,
        source: of === 'certificate' ? rfc(7515, '4.1.7') : type.source,
        question: askFirst(
          `Is this the ${of} that the verifier has?`,
          'Name this one',
          `${path} names this ${of}, and no longer the other.`,
          setTo(right),
        ),
      },
    ),
  ];
}

function checkAccount({ claims }: Claims, type: TokenType, { file }: Key): Finding[] {
  const name = type.claims.find(({ isKeyAccount }) => isKeyAccount)?.name;
  const given = name && asText(claims[name])?.trim();
  if (!name || !given || !file?.account || given === file.account) return [];
  return [
    messages.otherAccount(
      { name, given: quote(given), account: quote(file.account), vendor: type.vendor },
      {
        path: name,
        source: type.source,
        question: askFirst(
          'Is the key file’s account the one to act as?',
          'Use the file’s',
          `${show(given)} is lost.`,
          {
            kind: 'set-claim',
            name,
            value: file.account,
          },
        ),
      },
    ),
  ];
}

function checkKeyId({ header, claims }: Claims, type: TokenType, { file }: Key): Finding[] {
  const kid = asText(header.kid);
  if (!kid || !file?.keyId || kid === file.keyId) return [];
  const isSwapped = claims.iss === file.keyId;
  const wrongKid = messages.otherKeyId(
    { kid: quote(kid), keyId: quote(file.keyId) },
    {
      source: type.source,
      severity: type.headerRules?.kid?.need === 'required' && !isSwapped ? 'error' : 'warning',
      fix: { kind: 'set-header', name: 'kid', value: file.keyId },
    },
  );
  if (!isSwapped) return [wrongKid];
  const swapped = messages.swapped(
    { keyId: quote(file.keyId) },
    { source: type.source, fix: { kind: 'set-claim', name: 'iss', value: kid } },
  );
  return [swapped, wrongKid];
}

/** Checks what the token says of its key against `key`, which signed it. `all` may hold that key's certificate. */
export async function checkKeyEvidence(token: Claims, type: TokenType, key: Key, all: Key[]): Promise<Finding[]> {
  const thumbprints = await Promise.all(
    thumbprintsIn(token, type).map((print) => checkThumbprint(print, type, key, all)),
  );
  return [...thumbprints.flat(), ...checkAccount(token, type, key), ...checkKeyId(token, type, key)];
}

/** For a key that did not sign the token, the same facts only explain that one fault. */
export const asExplanation = (found: Finding): Finding => ({
  ...found,
  severity: 'warning',
  remedy: phrase('The token names a different key than the one given. Give that key, or sign with this one.'),
  fix: undefined,
  question: undefined,
});
