import { member, stringify } from '../basics/json';
import { REMOVED } from '../gate/gate';
import type { SignatureState } from '../signature/signature-check';
import type { Token } from '../token/token';
import { defineMessages } from '../vocabulary/define-messages';
import { isSameFault, type Finding } from '../vocabulary/finding';

const messages = defineMessages('link', {
  withheld: {
    code: 'signature-withheld',
    message: 'This token was shared without its signature, so that it cannot be used.',
    remedy: 'To verify it, ask for the whole token.',
  },
});

/** Leaves out the faults that sharing itself caused: the lost signature, and the values that were taken out. */
export function asWithheld(findings: Finding[], { header, payload }: Token): Finding[] {
  const members = { ...header.object, ...payload.object };
  const isOfSharing = ({ code, path = '' }: Finding) =>
    code === 'token-truncated' || path === REMOVED || stringify(member(members, path) ?? '').includes(REMOVED);
  return [...findings.filter((found) => !isOfSharing(found)), messages.withheld()];
}

const OF_THE_SENDERS_KEY = /^(?:secret-(?!in-payload)|signature-|content-|key-|kid-|jwk|thumbprint-)/;

/** What is checked here stands above what the sender says. */
export const sendersBeside = (own: Finding[], sent: Finding[], signature: SignatureState): Finding[] =>
  sent.filter(
    (found) =>
      !own.some((other) => isSameFault(other, found) && other.severity === found.severity) &&
      (signature === 'unchecked' || !OF_THE_SENDERS_KEY.test(found.code)),
  );
