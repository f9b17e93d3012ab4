import { member } from '../basics/json';
import { proven, type Cause } from '../diagnosis/cause';
import { claimsIn } from '../diagnosis/facts';
import type { ErrorMessage, Verifier } from '../evidence/errors/verifier';
import { defineMessages } from '../vocabulary/define-messages';
import { quote } from '../vocabulary/phrase';
import type { Profile, ProfileError } from './format';

const messages = defineMessages('team-error', {
  ofClaim: { code: 'claim-value', message: '{{claim}} is {{value}}. {{meaning}}', remedy: '{{fix}}' },
  absent: { code: 'claim-value', message: 'The token has no {{claim}}. {{meaning}}', remedy: '{{fix}}' },
  other: { code: 'verifier-error', message: '{{meaning}}', remedy: '{{fix}}' },
});

const NO_FIX = 'The profile gives no fix for this error.';

/** Only `<got>` and `<expected>` carry a value, and only of a claim. Any other slot stands for some text. */
export const wordsOf = ({ says, claim }: ProfileError): string =>
  says
    .trim()
    .replace(/\.{3}/g, '…')
    .replace(/<\w+>/g, (slot) => (claim !== undefined && ['<got>', '<expected>'].includes(slot) ? slot : '…'))
    .replace(/^(?:<\w+>|[…\s])+|(?:\s*…)+$/g, '')
    .replace(/…(?:\s*…)+/g, '…');

const CODE = /(?<![\w-])[A-Z][A-Z\d]*(?:[_-][A-Z]+)*[_-]?\d{3,}(?![\w-])/;

/** People often pass on just the code, as in "it says SHOP-4012". */
function toMessage(error: ProfileError, all: ProfileError[]): ErrorMessage {
  const { says, claim, meaning, fix, link } = error;
  const code = CODE.exec(says)?.[0];
  const isOwnCode = code !== undefined && all.every((other) => other === error || CODE.exec(other.says)?.[0] !== code);
  return {
    says: [...new Set([...(isOwnCode ? [code] : []), wordsOf(error)])],
    about: claim === undefined ? 'setup' : 'claim-value',
    claim,
    meaning,
    remedy: fix ?? NO_FIX,
    source: link ? { label: 'Runbook', url: link } : undefined,
  };
}

/** One verifier for each type that the errors name. Its words count beside a token of any type. */
export function verifiersOf({ name, errors = [] }: Profile): Verifier[] {
  return [...new Set(errors.map(({ type }) => type))].map((type) => {
    const own = errors.filter((error) => error.type === type);
    return {
      name,
      isTeams: true,
      types: type === undefined ? [] : [type],
      mark: /(?:)/,
      messages: own.map((error) => toMessage(error, own)),
    };
  });
}

export const teamError: Cause = {
  id: 'team-error',
  code: 'verifier-error',
  frequency: 'common',
  summary: 'The error message is one that the profile explains.',
  remedy: 'Follow the profile’s fix.',
  explains: ['claim-value', 'setup'],
  test(facts) {
    const { verifier, message } = facts.rejection;
    if (!verifier.isTeams) return undefined;
    const { claim, meaning = '', remedy: fix = '', source } = message;
    if (claim === undefined) return proven(messages.other({ meaning, fix }, { source }));
    const value = member(claimsIn(facts), claim);
    const details = { path: claim, source };
    return proven(
      value === undefined
        ? messages.absent({ claim, meaning, fix }, details)
        : messages.ofClaim({ claim, value: quote(value), meaning, fix }, details),
    );
  },
};
