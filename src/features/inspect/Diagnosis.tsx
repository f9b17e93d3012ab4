import Card from '@mui/material/Card';
import { useEffect, useState } from 'react';
import { FindingList } from '@/components/Findings';
import { Row } from '@/components/layout';
import { onDemand } from '@/components/on-demand';
import { whatNext } from '@/core/inspect/what-next';
import type { Finding } from '@/core/vocabulary/finding';
import type { Fix } from '@/core/vocabulary/fix';
import { write } from '@/core/vocabulary/phrase';
import { FoldButton } from './FoldButton';
import { foldFindings } from './fold-findings';
import { actionFor, answer } from './hand-over';
import { goToClaim, markClaim } from './pointing';
import type { Inspection } from './use-inspection';

const FixIt = onDemand(async () => (await import('./TokenActions')).FixIt, null);
const NextStep = onDemand(async () => (await import('./NextStep')).NextStep, null);
const Bisect = onDemand(async () => (await import('./Bisect')).Bisect, null);

const SupportTools = onDemand(async () => (await import('./SupportTools')).SupportTools, null);

const SECTIONS = { '& > * + :is(section, ul)': { borderTop: 1, borderColor: 'divider' } };
const BARE = { border: 0, background: 'none', overflow: 'visible', my: -0.75 };
const LINE = { px: 0.75, pb: 1, columnGap: 0.5, '&:empty': { display: 'none' } };

/** The one card: the cause and its fix, or the next step. The rest folds into its last line. */
export function Diagnosis({ inspection }: { inspection: Inspection }) {
  const { input, key, tokens, pasted, hasToken, token, report, ofSamePaste } = inspection;
  const [showsNotes, setShowsNotes] = useState(false);
  const [showsHint, setShowsHint] = useState(false);
  const { shown, folded, summary } = foldFindings(report?.findings ?? [], hasToken);
  const { nextStep, question, answered, working } = ofSamePaste ?? {};
  const isUnderWay = Boolean(working ?? answered?.length);
  const isHintFolded = ofSamePaste && !isUnderWay && whatNext(ofSamePaste) !== undefined;
  const hasStep = !isHintFolded && (isUnderWay || Boolean(nextStep ?? question));
  // Known without a report, so that the trials so far outlast an edit of the text around the token.
  const mayHaveWorking = hasToken && (Boolean(input.works?.trim()) || tokens.length > 1);
  const isCard = shown.length > 0 || hasStep || (showsNotes && summary) || (showsHint && isHintFolded);

  // A finding that goes away under the pointer never tells that it was left.
  useEffect(() => () => markClaim(), [input, key]);

  const claims = { ...token.header.object, ...token.payload.object };
  const claimOf = ({ path, aboutKey }: Finding) =>
    path !== undefined && !aboutKey && Object.hasOwn(claims, path) ? path : undefined;
  const handlers = {
    nextStep: nextStep && write(nextStep.says),
    actionFor: (found: Finding) => actionFor(found, input.text, key),
    pointerFor(found: Finding) {
      const claim = claimOf(found);
      return claim === undefined ? undefined : () => goToClaim(claim);
    },
    onPoint: (found?: Finding) => markClaim(found && claimOf(found)),
    onAnswer: (fix: Fix) => report && answer(fix, report, key),
  };

  return (
    <Card data-testid="diagnosis" sx={isCard ? SECTIONS : BARE}>
      <FindingList findings={shown} inFull={1} {...handlers} />
      {!isHintFolded && <NextStep report={ofSamePaste} />}
      {mayHaveWorking && <Bisect key={pasted.text} report={ofSamePaste} />}
      <Row sx={[LINE, shown.length === 0 && !hasStep && { pt: 0.75 }]}>
        {hasToken && ofSamePaste && <FixIt report={ofSamePaste} keyInput={key} isSettled={Boolean(report)} />}
        {!hasToken && report && (report.sentTo ?? report.understood?.refusal) && (
          <SupportTools key={input.text} report={report} />
        )}
        {summary && (
          <FoldButton isOpen={showsNotes} onChange={setShowsNotes}>
            {summary}
          </FoldButton>
        )}
        {isHintFolded && (
          <FoldButton isOpen={showsHint} onChange={setShowsHint}>
            Still rejected?
          </FoldButton>
        )}
      </Row>
      <FindingList findings={folded} inFull={0} hidden={!showsNotes} {...handlers} />
      {isHintFolded && showsHint && <NextStep report={ofSamePaste} />}
    </Card>
  );
}
