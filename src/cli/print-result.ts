import type { Finding, Result } from '@/library/public-types';
import { faultTest } from './flags';
import { painterFor, print, printLines, type Style } from './output';

const LABELS = { error: 'error', warning: 'warning', info: 'note' };
const COLOURS = { error: 'red', warning: 'yellow', info: 'cyan' } as const;
const INDENT = ' '.repeat(11);

type Painter = ReturnType<typeof painterFor>;

export const labelOf = (severity: Finding['severity'], paint: Painter): string =>
  `  ${paint(LABELS[severity].padEnd(7), COLOURS[severity])}  `;

export function findingLines(finding: Finding, paint: Painter): string[] {
  const { severity, code, path, certainty, message, remedy, steps = [], details, vendorError, source } = finding;
  const below = [
    paint(message),
    remedy && `${paint(severity === 'info' ? 'Tip:' : 'Fix:', 'bold')} ${paint(remedy)}`,
    ...steps.map((step, index) => paint(`${index + 1}. ${step}`)),
    details && paint(`Ruled out: ${details.join('; ')}.`, 'dim'),
    vendorError && paint(`Vendor error: ${vendorError}`, 'dim'),
    source && paint(`${source.label}: ${source.url}`, 'dim'),
  ];
  const place = [path && `at ${path}`, certainty && `(${certainty})`].filter(Boolean).join(' ');
  return [
    '',
    `${labelOf(severity, paint)}${paint(code, 'bold')}${place && ` ${paint(place)}`}`,
    ...below.filter(Boolean).map((line) => INDENT + line),
  ];
}

export function verdictStyle(findings: Pick<Finding, 'severity'>[]): Style {
  const worst = (['error', 'warning'] as const).find((level) => findings.some(({ severity }) => severity === level));
  return worst ? ['bold', COLOURS[worst]] : 'bold';
}

/** The verdict, each finding, then `footer`. */
export function printText(
  { verdict, findings }: Result<string>,
  footer: string[] = [],
  stream: NodeJS.WriteStream = process.stdout,
) {
  const paint = painterFor(stream);
  printLines(
    [
      paint(verdict, verdictStyle(findings)),
      ...findings.flatMap((finding) => findingLines(finding, paint)),
      ...(footer.length > 0 ? ['', ...footer.map((line) => paint(line))] : []),
    ],
    stream,
  );
}

/** Gives the exit code. */
export function printResult(result: Result<string>, flags: { json?: boolean; strict?: boolean }): number {
  if (flags.json) print(JSON.stringify(result, null, 2));
  else printText(result);
  return Number(result.findings.some(faultTest(flags)));
}
