import { checkKeyEvidence } from '../inspect/key-evidence';
import { canSign, describeKey, fits, type Key } from '../keys/key';
import type { KeyReading } from '../keys/key-reading';
import { isUnsigned } from '../rules/check-header';
import { checkLeakedSecret } from '../rules/check-leaked-secret';
import { checkRules } from '../rules/check-rules';
import { checkKeyStrength, keyTypeMismatch } from '../signature/check-key-use';
import { signToken } from '../signature/primitives';
import type { TokenType } from '../token-types/token-type';
import { parseToken } from '../token/parse-token';
import { signingInput } from '../token/signing-input';
import { algorithmNamed, keyNeededBy } from '../vocabulary/algorithms';
import { defineMessages } from '../vocabulary/define-messages';
import { isError, worstFirst, type Finding } from '../vocabulary/finding';
import { orList } from '../vocabulary/phrase';
import { checkSecret } from './check-secret';
import { buildDraft, type Draft, type Stamp } from './draft';
import { algorithmsOf, isFreeForm, SETTINGS, type FormValues } from './form';
import { headerFor, withKeysValues } from './from-key';
import { secretInUse } from './secret-in-use';

const messages = defineMessages('sign', {
  notPrivate: {
    code: 'key-not-private',
    message: 'This is an {{key}}, which can only verify.',
    remedy: 'Give the private key. A private JWK needs all its members.',
  },
  wrongKeyType: {
    code: 'key-type-mismatch',
    message: 'This {{key}} does not fit. {{vendor}} requires {{algorithms}}, which needs {{needed}}.',
    remedy: 'Give {{needed}}, or generate one.',
    aboutKey: true,
  },
  cannotSign: {
    code: 'key-unreadable',
    message: 'The browser cannot sign {{algorithm}} with this {{key}}.',
    remedy: 'Generate a new key.',
    aboutKey: true,
  },
});

export interface Signing {
  draft: Draft;
  findings: Finding[];
  /** There even when it has errors: the page does not offer it. Undefined when nothing can be signed. */
  token?: string;
  key?: Key;
}

/** Set-wide findings are about publishing, and a set that signs must hold private members. */
const forSigning = ({ findings, isSet, keys }: KeyReading) => (isSet && keys.length > 0 ? [] : findings);

function chooseKey(type: TokenType, values: FormValues, { keys }: KeyReading): Key | undefined {
  const signers = keys.filter(canSign);
  const fitting = signers.filter((key) => algorithmsOf(type).some((algorithm) => fits(key, algorithm)));
  return signers.find(({ kid }) => kid === values[SETTINGS.kid] && kid) ?? fitting[0] ?? signers[0];
}

function checkKey(type: TokenType, draft: Draft, reading: KeyReading, key: Key | undefined): Finding[] {
  const algorithm = algorithmNamed(draft.header.alg);
  const [first] = reading.keys;
  if (first && !key) return [messages.notPrivate({ key: describeKey(first) })];
  if (!key || !algorithm) return [];
  if (!fits(key, algorithm)) return [keyTypeMismatch([key], algorithm)];
  const secret = secretInUse({ ...reading, keys: [key] });
  return [...checkKeyStrength(key, algorithm, type, true), ...(secret ? checkSecret(secret) : [])];
}

/** In a vendor's form the algorithm follows the key, so a wrong algorithm is a wrong key. */
function blameKey(found: Finding, type: TokenType, key: Key | undefined): Finding {
  if (found.code !== 'alg-not-allowed' || isFreeForm(type) || !key) return found;
  if (!isError(found)) return { ...found, aboutKey: true };
  const needed = orList(algorithmsOf(type).map(keyNeededBy));
  return messages.wrongKeyType(
    { key: describeKey(key), vendor: type.vendor, algorithms: orList(type.algorithms), needed },
    { source: type.source },
  );
}

/** Builds the token, runs the inspector's rules on it, and signs it if there is a key that can. */
export async function signForm(
  type: TokenType,
  values: FormValues,
  reading: KeyReading,
  stamp: Stamp,
  options?: { usesSamples: boolean },
): Promise<Signing> {
  const key = chooseKey(type, values, reading);
  const filled = key ? await withKeysValues(type, values, key, reading.keys) : values;
  const draft = buildDraft(type, filled, stamp, await headerFor(type, filled, key), options);
  const input = signingInput(draft.header, draft.payload);
  const unsigned = parseToken(`${input}.`);
  const rules = checkRules(unsigned, type);
  const evidence = key ? await checkKeyEvidence(draft, type, key, reading.keys) : [];
  const ofRules = draft.faults.length > 0 ? draft.faults : [...rules.timeless, ...rules.at(stamp.now), ...evidence];
  const ofKey = [...forSigning(reading), ...checkKey(type, draft, reading, key)].map((found) => ({
    ...found,
    aboutKey: true,
  }));
  const findings = worstFirst([
    ...checkLeakedSecret(unsigned, reading),
    ...ofRules.map((found) => blameKey(found, type, key)),
    ...ofKey,
  ]);

  const algorithm = algorithmNamed(draft.header.alg);
  if (draft.faults.length > 0) return { draft, findings, key };
  if (isUnsigned(draft.header)) return { draft, findings, key, token: `${input}.` };
  if (!key || !algorithm || !fits(key, algorithm)) return { draft, findings, key };
  const token = await signToken(draft.header, draft.payload, algorithm, key).catch(() => undefined);
  if (token) return { draft, findings, key, token };
  const failure = messages.cannotSign({ algorithm: algorithm.name, key: describeKey(key) });
  return { draft, findings: [failure, ...findings], key };
}
