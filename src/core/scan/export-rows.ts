import { toIso } from '../basics/time';
import { written } from '../vocabulary/finding';
import type { RejectedRequest } from './requests/rejected-requests';
import type { Row } from './row';

const isoOf = (seconds: number | undefined) => (seconds === undefined ? null : toIso(seconds));

/** The token itself is left out: with its signature it is a credential. */
const toRecord = (row: Row, now: number, hasProfile: boolean) => ({
  type: row.typeId,
  subject: row.subject,
  verdict: row.isFailing ? 'failing' : 'no error found',
  signature: row.signature,
  findings: row.causes.map(({ severity, code, path, clause }) => ({ severity, code, path, summary: clause })),
  file: row.file,
  where: row.where,
  count: row.count,
  statuses: row.statuses,
  firstSeen: isoOf(row.first),
  lastSeen: isoOf(row.last),
  judgedAt: toIso(row.judgedAt ?? now),
  ...(hasProfile && { environment: row.environment ?? null }),
});

/** The request's own text is left out too. */
const toRequestRecord = ({ file, where, at, method, url, status, findings }: RejectedRequest) => ({
  file,
  where,
  at: isoOf(at),
  method,
  url,
  status,
  findings: findings.map((found) => {
    const { severity, code, path, certainty, message, remedy } = written(found);
    return { severity, code, path, certainty, summary: message, remedy };
  }),
});

export const rowsToJson = (rows: Row[], now: number, requests: RejectedRequest[] = [], hasProfile = false): string =>
  JSON.stringify(
    {
      format: 'claimcheck-scan',
      version: 1,
      requests: requests.map(toRequestRecord),
      tokens: rows.map((row) => toRecord(row, now, hasProfile)),
    },
    null,
    2,
  );

/** A leading apostrophe keeps a spreadsheet from running the cell as a formula. */
const cell = (text: string) =>
  `"${text.replace(/^(?=[\s\p{Cf}]*[=+\-@＝＋－＠]|[\t\r\n])/u, "'").replaceAll('"', '""')}"`;

const COLUMNS = [
  'type',
  'subject',
  'verdict',
  'signature',
  'findings',
  'where',
  'count',
  'statuses',
  'firstSeen',
  'lastSeen',
  'judgedAt',
  'file',
] as const;

export function rowsToCsv(rows: Row[], now: number, hasProfile = false): string {
  const columns = hasProfile ? [...COLUMNS, 'environment' as const] : COLUMNS;
  const lines = rows.map((row) => {
    const record = {
      ...toRecord(row, now, hasProfile),
      findings: row.causes.map(({ id }) => id).join('; '),
      statuses: row.statuses.join(' '),
    };
    return columns.map((column) => cell(String(record[column] ?? ''))).join(',');
  });
  // The byte-order mark makes Excel read it as UTF-8.
  return `\ufeff${[columns.join(','), ...lines].join('\r\n')}\r\n`;
}
