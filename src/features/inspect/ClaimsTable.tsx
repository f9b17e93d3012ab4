import Table from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableHead from '@mui/material/TableHead';
import TableRow from '@mui/material/TableRow';
import { memo } from 'react';
import { explainClaims } from '@/catalogue/explain-claims';
import { Badge } from '@/components/Badge';
import { onDemand } from '@/components/on-demand';
import { asNumber, stringify, type Json } from '@/core/basics/json';
import { formatLocal, formatRelative, formatUtc, isDate } from '@/core/basics/time';
import { shorten } from '@/core/basics/words';
import type { Report } from '@/core/inspect/report';
import { HEADER_HELP } from '@/core/token-types/registered-claims';
import { ruleFor } from '@/core/token-types/rules-of';
import type { Part } from '@/core/token/token';
import type { Severity } from '@/core/vocabulary/finding';
import { toSeconds } from '@/core/vocabulary/time-units';
import { claimAnchor, useDecodedView } from './pointing';

const Disclosures = onDemand(async () => (await import('./Disclosures')).Disclosures, null);

const MOST_ROWS = 200;
const MOST_CHARACTERS = 2000;

const FAULTY = { bgcolor: 'action.hover' };
const LOOK = {
  '& tbody th': { width: '18%', minWidth: '5.5rem' },
  '& tbody + tbody tr:first-of-type > *': { borderTopColor: 'text.disabled' },
  // Room for a time's ten digits on a phone.
  '& tbody th + td': { minWidth: '6.5rem' },
  '& td:last-child': { width: { sm: '46%' }, color: 'text.secondary', whiteSpace: 'pre-line' },
  '& b': { color: 'text.primary' },
  '& tr:focus': { bgcolor: 'action.selected' },
};

type Props = Pick<Report, 'token' | 'type' | 'judgedAt' | 'findings'>;

function meaningOf(name: string, value: Json, { type, judgedAt }: Props, issuersHelp: string | undefined) {
  const rule = ruleFor(type, name);
  const time = rule?.kind === 'time' || name === 'auth_time' ? asNumber(value) : undefined;
  const seconds = time !== undefined && type.lifetime.allowsMilliseconds ? toSeconds(time) : time;
  const help = [issuersHelp ?? rule?.help, rule?.kind !== 'time' && rule?.rule && `It must be ${rule.rule}.`]
    .filter(Boolean)
    .join(' ');
  const choice = rule?.choices?.find((candidate) => candidate.value === value);
  if (seconds === undefined || !isDate(seconds)) return { help, gist: choice?.label && `Here: ${choice.label}.` };
  const [local, utc] = [formatLocal(seconds), formatUtc(seconds)];
  return {
    help: help.replace(/\.$/, ':'),
    gist: formatRelative(seconds, judgedAt),
    more: new Date(seconds * 1000).getTimezoneOffset() === 0 ? `\n${utc}` : `\n${local}\n${utc}`,
  };
}

interface RowProps {
  id: string | undefined;
  part: string;
  name: string;
  value: string;
  fault: Severity | undefined;
  help?: string;
  gist?: string;
  more?: string;
}

/** Takes only text, so that a paste or a tick of the clock renders just the rows that change. */
const ClaimRow = memo(function ClaimRow({ id, part, name, value, fault, help, gist, more }: RowProps) {
  const isMarked = useDecodedView((marked) => marked.part === part || (id !== undefined && marked.claim === name));
  return (
    <TableRow id={id} tabIndex={-1} data-marked={isMarked} sx={fault && FAULTY}>
      <TableCell component="th" scope="row">
        <code data-part={part}>{shorten(name, 100)}</code>
      </TableCell>
      <TableCell>
        <code>{value}</code> {fault && <Badge tone={fault} />}
      </TableCell>
      <TableCell>
        {help} <b>{gist}</b>
        {more}
      </TableCell>
    </TableRow>
  );
});

interface RowsProps {
  part: Part;
  name: 'header' | 'payload';
  report: Props;
  help?: ReadonlyMap<string, string>;
}

function Rows({ part, name: partName, report, help }: RowsProps) {
  const isHeader = partName === 'header';
  const faultOf = (name: string) =>
    report.findings.find(({ path, aboutKey, severity }) => path === name && !aboutKey && severity !== 'info')?.severity;
  return (
    <TableBody>
      {part.members.slice(0, MOST_ROWS).map(([name, value], index, members) => {
        const isAnchor =
          members.findIndex(([other]) => other === name) === index &&
          !(isHeader && name in report.token.payload.object);
        return (
          <ClaimRow
            key={index}
            id={isAnchor ? claimAnchor(name) : undefined}
            part={partName}
            name={name}
            value={shorten(stringify(value), MOST_CHARACTERS)}
            fault={faultOf(name)}
            {...(isHeader ? { help: HEADER_HELP.get(name) } : meaningOf(name, value, report, help?.get(name)))}
          />
        );
      })}
      {part.members.length > MOST_ROWS && (
        <TableRow>
          <TableCell colSpan={3}>{part.members.length - MOST_ROWS} more are in the JSON.</TableCell>
        </TableRow>
      )}
    </TableBody>
  );
}

export function ClaimsTable(report: Props) {
  const { token, type } = report;
  const help = explainClaims(token.payload.object, type);
  return (
    <>
      <Table sx={LOOK}>
        <TableHead className="unseen">
          <TableRow>
            <TableCell scope="col">Name</TableCell>
            <TableCell scope="col">Value</TableCell>
            <TableCell scope="col">Meaning</TableCell>
          </TableRow>
        </TableHead>
        <Rows part={token.header} name="header" report={report} />
        <Rows part={token.payload} name="payload" report={report} help={help} />
      </Table>
      {Boolean(token.disclosures?.length) && <Disclosures token={token} />}
    </>
  );
}
