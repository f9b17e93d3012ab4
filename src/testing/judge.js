import { CATALOGUE } from '../catalogue/catalogue';
import { written } from '../core/vocabulary/finding';
import { inspect } from '../core/inspect/inspect';
import { NOW } from './mint.js';

/** The findings of one severity, as `code` or `code@path`. */
export const named = (findings, severity) =>
  findings.filter((found) => found.severity === severity).map(({ code, path }) => (path ? `${code}@${path}` : code));

/** The inspector's report on a paste. `key` is the key field's text, or its whole input. The findings are written out, and `report` is as the engine gave it. */
export async function judge(token, key = '', { now = NOW, as, catalogue = CATALOGUE, ...more } = {}) {
  const input = typeof key === 'string' ? { text: key } : key;
  const report = await inspect({ text: token, key: input, now, typeId: as, ...more }, catalogue);
  const findings = report.findings.map((found) => written(found));
  return {
    ...report,
    report,
    findings,
    errors: named(findings, 'error'),
    warnings: named(findings, 'warning'),
    notes: named(findings, 'info'),
    first: findings[0],
  };
}
