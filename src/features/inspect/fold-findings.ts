import { count } from '@/core/basics/words';
import { isError, type Finding } from '@/core/vocabulary/finding';

const SIGNATURE_DOUBTS = ['secret-too-short', 'signature-unchecked'];

/** An error message that the cause does not account for must not be overlooked. */
const isStillOpen = ({ code, severity, messageId }: Finding) =>
  (code.startsWith('refusal-') && severity === 'warning') || messageId === 'error-message/leftOver';

/** The leading finding and all errors stay in view. With no token there is nothing else to show, so a note may lead. */
export function foldFindings(findings: Finding[], hasToken: boolean) {
  const lead = findings.find(({ severity }) => severity !== 'info' || !hasToken);
  // With no error the token looks fit to use, so a doubt about its signature stays in view too.
  const isDoubt = ({ code }: Finding) => lead?.severity === 'warning' && SIGNATURE_DOUBTS.includes(code);
  const isShown = (found: Finding) => found === lead || isError(found) || isStillOpen(found) || isDoubt(found);
  const folded = findings.filter((found) => !isShown(found));
  const warnings = folded.filter(({ severity }) => severity === 'warning').length;
  const notes = folded.length - warnings;
  const summary = [
    warnings > 0 && count(warnings, lead?.severity === 'warning' ? 'more warning' : 'warning'),
    notes > 0 && count(notes, 'note'),
  ];
  return { shown: findings.filter(isShown), folded, summary: summary.filter(Boolean).join(', ') };
}
