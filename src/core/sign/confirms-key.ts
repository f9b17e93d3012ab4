import type { Report } from '../inspect/report';

const OF_SIGNING = /^(?:secret-|signature-|content-changed|token-trailing)/;
/** These are proven with another value than the key given. */
const OF_ANOTHER_KEY = ['secret-unset', 'secret-is-claim', 'signature-mismatch'];

/** The key given is this token's: it verified the token, as it stands or with the signer's mistake replayed. */
export function confirmsKey({ signer, reading, findings }: Report): boolean {
  if (signer) return reading.keys.includes(signer);
  const own = findings.filter(({ isSenders, code }) => !isSenders && OF_SIGNING.test(code));
  return own.some(({ certainty }) => certainty === 'proven') && !own.some(({ code }) => OF_ANOTHER_KEY.includes(code));
}
