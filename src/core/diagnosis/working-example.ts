import { isSameFault, type Finding } from '../vocabulary/finding';
import type { FindingCode } from '../vocabulary/finding-codes';
import { phrase, sentences } from '../vocabulary/phrase';
import type { Facts, WorkingExample } from './facts';
import { namesNoFault } from './topics';

/** Any two users, or two sign-ins of one user, differ in these. */
const OF_THE_USER =
  /^(?:sub|oid|uid|upn|puid|id|(?:user|customer|account|member)_?(?:id|key|identity)|.*name|.*e?mail(?:address)?|nameid\w*)$/i;
const OF_THE_PROFILE =
  /^(?:picture|avatar\w*|locale|lang\w*|theme|zoneinfo|time_?zone|gender|birthdate|phone_number|address|profile|website)$/i;
const OF_THE_SIGN_IN =
  /^(?:jti|\w+_jti|event_id|sid|session_?(?:id|state)|nonce|\w+_hash|aio|uti|rh|csrf|ip(?:addr)?|\w+_(?:at|time)|iat|nbf|exp|tokenExp)$/i;

export function differsByNature(name: string): boolean {
  const last = name.split(/[/:]/).at(-1) ?? '';
  return (
    !/tenant|org|realm|role|group/i.test(last) &&
    [OF_THE_USER, OF_THE_PROFILE, OF_THE_SIGN_IN].some((names) => names.test(last))
  );
}

const SHARED = phrase('The working example has this too, so it is not the cause.');
const VERIFIES_NEITHER = phrase(
  'It does not verify the working example either, so it is probably not the verifier’s key.',
);
const OF_THE_CLOCK: FindingCode[] = ['expired', 'not-yet-valid', 'issued-in-future'];

/** The verifier accepts a token with the same fault, so here that fault is none. A leak stays what it is. */
export function withoutSharedFaults(findings: Finding[], working: WorkingExample): Finding[] {
  return findings.map((found) => {
    const isShared =
      found.severity !== 'info' &&
      working.findings.some((other) => isSameFault(found, other) && other.messageId === found.messageId);
    if (!isShared || found.aboutKey || OF_THE_CLOCK.includes(found.code) || found.code.startsWith('secret-'))
      return found;
    if (found.code === 'signature-mismatch' || found.code === 'key-type-mismatch')
      return { ...found, aboutKey: true, message: sentences(found.message, VERIFIES_NEITHER) };
    // Nothing about a signature may turn into a pass.
    const isOfClaims = /^(?:claim-|lifetime-|never-|header-|kid-|policy-|request-|audience-|issuer-|time-)/.test(
      found.code,
    );
    return isOfClaims ? { ...found, severity: 'info', message: sentences(found.message, SHARED) } : found;
  });
}

/** Both tokens verify with one key, which the verifier therefore has. */
export const sharesKey = ({ signer, working }: Facts): boolean => signer !== undefined && working?.signer === signer;

/** As `sharesKey`, unless the verifier itself complains of the signature or the key. */
export const verifierHasTheKey = (facts: Facts): boolean => sharesKey(facts) && namesNoFault(facts.rejection.message);
