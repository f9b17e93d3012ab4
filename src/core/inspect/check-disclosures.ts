import { isObject } from '../basics/json';
import { count } from '../basics/words';
import { fits } from '../keys/key';
import { verifiesStrictly } from '../signature/verify-strictly';
import { parseToken } from '../token/parse-token';
import type { Token } from '../token/token';
import { algorithmNamed } from '../vocabulary/algorithms';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding } from '../vocabulary/finding';
import { andList, phrase, sentences } from '../vocabulary/phrase';
import { hasherFor, readDisclosures } from './disclosures';
import { readBroughtKey } from './own-key';

const source = rfc(9901, '7');
const MISMATCH = {
  code: 'disclosure-mismatch',
  remedy: 'Send each disclosure once, exactly as the issuer wrote it.',
  source,
} as const;
const BINDING = { ...MISMATCH, remedy: 'Have the holder sign a new one for exactly what is presented.' } as const;

const messages = defineMessages('disclosures', {
  unknownHash: {
    code: 'alg-unsupported',
    message: 'The disclosures were not checked: the hash in _sd_alg is not available here.',
    remedy: 'Do not rely on them until they are.',
    source,
    path: '_sd_alg',
  },
  unsigned: {
    ...MISMATCH,
    message:
      '{{which}} is rejected. No digest in the token matches it, so it was changed, or belongs to another token.',
  },
  unreadable: {
    ...MISMATCH,
    message:
      '{{which}} is rejected. It is not a JSON list of a salt, a name and a value, so it was damaged or cut short.',
  },
  repeated: { ...MISMATCH, message: '{{which}} is rejected. It, or its digest, appears twice.' },
  misplaced: {
    ...MISMATCH,
    message: '{{which}} is rejected. It does not fit the place of its digest, or would replace a claim that is there.',
  },
  bindingHash: {
    ...BINDING,
    message: 'The key-binding JWT at the end is rejected. Its sd_hash is not that of this token and these disclosures.',
  },
  bindingKey: {
    ...BINDING,
    message: 'The key-binding JWT at the end is rejected. It was not signed with the holder’s key in cnf.',
  },
  checked: {
    code: 'disclosures-checked',
    message: '{{checked}}',
    remedy: 'They are only as good as the token’s own signature.',
    source,
  },
});
const MOST_NUMBERED = 10;

const FAULTS = ['unsigned', 'unreadable', 'repeated', 'misplaced'] as const;

async function keyBindingFault(token: Token, binding: Token): Promise<Finding | undefined> {
  const presented = token.text.slice(0, token.text.lastIndexOf('~') + 1);
  if (binding.payload.object.sd_hash !== (await hasherFor(token)?.(presented))) return messages.bindingHash();
  const { cnf } = token.payload.object;
  const key = await readBroughtKey(isObject(cnf) ? cnf.jwk : undefined);
  const algorithm = algorithmNamed(binding.header.object.alg);
  if (!key || (algorithm && fits(key, algorithm) && (await verifiesStrictly(binding, algorithm, key))))
    return undefined;
  return messages.bindingKey();
}

/** These findings may go into a link or a report, so they number the disclosures and never quote one. */
export async function checkDisclosures(token: Token): Promise<Finding[]> {
  const disclosures = await readDisclosures(token);
  if (disclosures.some(({ state }) => state === 'unchecked')) return [messages.unknownHash()];
  const faults = FAULTS.flatMap((fault) => {
    const numbers = disclosures.flatMap(({ state }, index) => (state === fault ? String(index + 1) : []));
    if (numbers.length === 0) return [];
    const more = numbers.length > MOST_NUMBERED ? [`${numbers.length - MOST_NUMBERED} more`] : [];
    const which =
      numbers.length > 1
        ? phrase('Each of disclosures {{numbers}}', { numbers: andList([...numbers.slice(0, MOST_NUMBERED), ...more]) })
        : phrase('Disclosure {{number}}', { number: andList(numbers) });
    return messages[fault]({ which });
  });
  if (faults.length > 0) return faults;

  const bindingFault = token.keyBinding && (await keyBindingFault(token, parseToken(token.keyBinding)));
  if (bindingFault) return [bindingFault];
  const checked = sentences(
    disclosures.length > 0
      ? phrase('This SD-JWT comes with {{amount}}, each matching a digest in it.', {
          amount: count(disclosures.length, 'disclosure'),
        })
      : phrase('This SD-JWT comes with 0 disclosures.'),
    Boolean(token.keyBinding) &&
      phrase('Its key-binding JWT covers them; that one’s aud, nonce and age are not checked.'),
  );
  return [messages.checked({ checked })];
}
