import type { Report } from './report';

/** What to paste if the token is rejected anyway. Undefined when the report names a cause, or already says that. */
export function whatNext(report: Report): string | undefined {
  const { hasToken, findings, signature, type, understood, isWithheld, hasUnreadWords } = report;
  if (!hasToken || findings.some(({ code, severity }) => severity === 'error' || code.startsWith('refusal-')))
    return undefined;
  const canVerify = signature === 'unchecked' && !type.key.isIssuerOnly && !isWithheld;
  const also = [!understood?.request && 'the request that carried it', canVerify && 'the secret or key'].filter(
    Boolean,
  );
  const ask = hasUnreadWords
    ? 'The text beside the token is not an error message that Claimcheck knows. If it is your app’s own error, paste the one behind it, from the verifier’s reply or log.'
    : 'Paste the verifier’s error under the token: most rejected tokens are well formed, but do not match what the verifier expects.';
  return `${ask}${also.length > 0 ? ` It also helps to add ${also.join(', and ')}.` : ''}`;
}
