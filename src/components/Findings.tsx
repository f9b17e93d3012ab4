import Button from '@mui/material/Button';
import Card from '@mui/material/Card';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { styled } from '@mui/material/styles';
import { useState } from 'react';
import { shorten } from '@/core/basics/words';
import { written, type Finding } from '@/core/vocabulary/finding';
import type { Fix } from '@/core/vocabulary/fix';
import { Badge } from './Badge';
import { Hint, Row } from './layout';
import { onDemand } from './on-demand';

const Difference = onDemand(async () => (await import('./FindingParts')).Difference, null);
const Answers = onDemand(async () => (await import('./FindingParts')).Answers, null);

const CERTAINTIES = { proven: 'Proven with your key', likely: 'Likely, not proven', unconfirmed: 'Unconfirmed rule' };
const FIRST_SHOWN = 100;

export interface FindingAction {
  label: string;
  run: () => void;
}

interface Props {
  findings: Finding[];
  /** The next step, where the page shows it with the ruled-out causes. No finding then repeats them. */
  nextStep?: string;
  /** The button for a fix that this page can apply. */
  actionFor?: (finding: Finding) => FindingAction | undefined;
  /** Applies the answer to a finding's question. Without it, no question is put. */
  onAnswer?: (fix: Fix) => void;
  /** The way to show the place that a path stands for. */
  pointerFor?: (finding: Finding) => (() => void) | undefined;
  /** What to show in place of its path, such as a line. */
  placeOf?: (finding: Finding) => string;
  /** Told which finding has the pointer or the focus. */
  onPoint?: (finding?: Finding) => void;
  /** How many are laid out in full. The rest run on, as one paragraph each. */
  inFull?: number;
  hidden?: boolean;
}

const Item = styled('li')(({ theme }) => ({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gap: theme.spacing(0.5),
  padding: theme.spacing(1.5, 2),
  '& summary': { cursor: 'pointer' },
  '&[data-compact=true]': { paddingBlock: theme.spacing(1), gap: theme.spacing(0.25) },
  '& + &': { borderTop: `1px solid ${theme.vars?.palette.divider}` },
}));

function FindingItem({
  finding,
  actionFor,
  pointerFor,
  placeOf,
  onAnswer,
  onPoint,
  nextStep,
  isCompact,
  previous,
}: Omit<Props, 'findings'> & { finding: Finding; isCompact: boolean; previous?: Finding }) {
  const { code, severity, path, message, remedy, details, certainty } = written(finding);
  // A compact finding does not repeat the references of the one above it.
  const source = isCompact && previous?.source?.url === finding.source?.url ? undefined : finding.source;
  const vendorError = isCompact && previous?.vendorError === finding.vendorError ? undefined : finding.vendorError;
  const { steps, difference, question, isSenders } = finding;
  // Whose fault it is stays open until the question is answered.
  const isOpen = question && certainty === 'proven';
  const note = isSenders ? 'The sender’s finding, not checked here' : certainty && !isOpen && CERTAINTIES[certainty];
  const isToldBelow = remedy === nextStep;
  const action = actionFor?.(finding);
  const point = pointerFor?.(finding);
  const [enter, leave] = [() => onPoint?.(finding), () => onPoint?.()];
  const place = placeOf?.(finding) ?? (path && <code>{shorten(path)}</code>);
  return (
    <Item
      data-code={code}
      data-severity={severity}
      data-path={path}
      data-compact={isCompact}
      onPointerEnter={enter}
      onPointerLeave={leave}
      onFocus={enter}
      onBlur={leave}
    >
      <Row title={code}>
        <Badge tone={severity} />
        {place && point ? (
          <Link component="button" onClick={point} title="Show where it is">
            {place}
          </Link>
        ) : (
          place
        )}
        {note && <Hint sx={{ px: 1, borderRadius: 2, border: 1, borderColor: 'divider' }}>{note}</Hint>}
        {!isCompact && <Hint sx={{ ml: 'auto' }}>{code}</Hint>}
      </Row>
      <Typography>{message}</Typography>
      {difference && <Difference {...difference} />}
      {!isToldBelow && (
        <Typography>
          <b>{severity === 'info' ? 'Tip: ' : 'Fix: '}</b>
          {remedy}
        </Typography>
      )}
      {steps && (
        <ol>
          {steps.map((step) => (
            <li key={step}>{step}</li>
          ))}
        </ol>
      )}
      {question && onAnswer && <Answers question={question} onAnswer={onAnswer} />}
      {details && !isToldBelow && (
        <Hint component="details">
          <summary>Tried and ruled out ({details.length})</summary> {details.join('; ')}.
        </Hint>
      )}
      {(source ?? vendorError ?? action) && (
        <Row>
          {action && (
            <Button variant="outlined" onClick={action.run}>
              {action.label}
            </Button>
          )}
          {vendorError && <Hint>Vendor error: {vendorError}</Hint>}
          {source && (
            <Link variant="body2" href={source.url} target="_blank" rel="noreferrer">
              {source.label}
            </Link>
          )}
        </Row>
      )}
    </Item>
  );
}

export function FindingList({ findings, inFull = Infinity, hidden, ...item }: Props) {
  const [showsAll, setShowsAll] = useState(false);
  if (findings.length === 0) return null;
  const shown = showsAll ? findings : findings.slice(0, FIRST_SHOWN);
  return (
    <>
      <ul hidden={hidden} style={{ padding: 0 }}>
        {shown.map((finding, index) => (
          <FindingItem
            key={index}
            finding={finding}
            isCompact={index >= inFull}
            previous={shown[index - 1]}
            {...item}
          />
        ))}
      </ul>
      {shown.length < findings.length && !hidden && (
        <Button fullWidth onClick={() => setShowsAll(true)}>
          Show all {findings.length} findings
        </Button>
      )}
    </>
  );
}

export const Findings = (props: Props) =>
  props.findings.length > 0 && (
    <Card>
      <FindingList {...props} />
    </Card>
  );
