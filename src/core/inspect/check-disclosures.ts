import { isObject } from '../basics/json';
import { allOf, count } from '../basics/words';
import { fits } from '../keys/key';
import { verifiesStrictly } from '../signature/verify-strictly';
import { parseToken } from '../token/parse-token';
import type { Token } from '../token/token';
import { algorithmNamed } from '../vocabulary/algorithms';
import { finding, rfc, type Finding } from '../vocabulary/finding';
import { hasherFor, readDisclosures } from './disclosures';
import { readBroughtKey } from './own-key';

const SOURCE = { source: rfc(9901, '7') };
const MOST_NUMBERED = 10;

const FAULTS = {
  unsigned: 'No digest in the token matches it, so it was changed, or belongs to another token.',
  unreadable: 'It is not a JSON list of a salt, a name and a value, so it was damaged or cut short.',
  repeated: 'It, or its digest, appears twice.',
  misplaced: 'It does not fit the place of its digest, or would replace a claim that is there.',
};

async function keyBindingFault(token: Token, binding: Token): Promise<string | undefined> {
  const presented = token.text.slice(0, token.text.lastIndexOf('~') + 1);
  if (binding.payload.object.sd_hash !== (await hasherFor(token)?.(presented)))
    return 'Its sd_hash is not that of this token and these disclosures.';
  const { cnf } = token.payload.object;
  const key = await readBroughtKey(isObject(cnf) ? cnf.jwk : undefined);
  const algorithm = algorithmNamed(binding.header.object.alg);
  if (!key || (algorithm && fits(key, algorithm) && (await verifiesStrictly(binding, algorithm, key))))
    return undefined;
  return 'It was not signed with the holder’s key in cnf.';
}

/** These findings may go into a link or a report, so they number the disclosures and never quote one. */
export async function checkDisclosures(token: Token): Promise<Finding[]> {
  const disclosures = await readDisclosures(token);
  if (disclosures.some(({ state }) => state === 'unchecked'))
    return [
      finding(
        'alg-unsupported',
        'The disclosures were not checked: the hash in _sd_alg is not available here.',
        'Do not rely on them until they are.',
        { ...SOURCE, path: '_sd_alg' },
      ),
    ];
  const faults = Object.entries(FAULTS).flatMap(([fault, why]) => {
    const numbers = disclosures.flatMap(({ state }, index) => (state === fault ? String(index + 1) : []));
    if (numbers.length === 0) return [];
    const more = numbers.length > MOST_NUMBERED ? [`${numbers.length - MOST_NUMBERED} more`] : [];
    const which =
      numbers.length > 1
        ? `Each of disclosures ${allOf([...numbers.slice(0, MOST_NUMBERED), ...more])}`
        : `Disclosure ${numbers[0]}`;
    return finding(
      'disclosure-mismatch',
      `${which} is refused. ${why}`,
      'Send each disclosure once, exactly as the issuer wrote it.',
      SOURCE,
    );
  });
  if (faults.length > 0) return faults;

  const bindingFault = token.keyBinding && (await keyBindingFault(token, parseToken(token.keyBinding)));
  if (bindingFault)
    return [
      finding(
        'disclosure-mismatch',
        `The key-binding JWT at the end is refused. ${bindingFault}`,
        'Have the holder sign a new one for exactly what is presented.',
        SOURCE,
      ),
    ];
  return [
    finding(
      'disclosures-checked',
      `This SD-JWT comes with ${count(disclosures.length, 'disclosure')}${disclosures.length > 0 ? ', each matching a digest in it' : ''}.${token.keyBinding ? ' Its key-binding JWT covers them; that one’s aud, nonce and age are not checked.' : ''}`,
      'They are only as good as the token’s own signature.',
      SOURCE,
    ),
  ];
}
