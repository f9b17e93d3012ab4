import Button from '@mui/material/Button';
import type { Report } from '@/core/inspect/report';
import type { KeyInput } from '@/core/keys/key-reading';
import { carryToForm } from '@/core/sign/carry';
import { canBeMended } from '@/core/sign/mend';
import { replaceInspector } from '@/store/inspector';
import { fixIt, openForm } from './open-form';

interface Props {
  report: Report;
  keyInput: KeyInput;
  /** Until the key is read, a form would open without it. */
  isSettled: boolean;
}

const canEdit = ({ token, type }: Report) => token.payload.members.length > 0 && !type.key.isIssuerOnly;

export function FixIt({ report, keyInput, isSettled }: Props) {
  if (!canEdit(report) || !canBeMended(report)) return null;
  return (
    <Button variant="contained" disabled={!isSettled} onClick={() => void fixIt(report, keyInput)} sx={{ mx: 1.25 }}>
      Fix it
    </Button>
  );
}

export function TokenActions({ report, keyInput, isSettled }: Props) {
  return (
    <>
      {canEdit(report) && (
        <Button
          variant="outlined"
          disabled={!isSettled}
          onClick={() => void openForm(report, keyInput, carryToForm(report))}
        >
          Edit and sign again
        </Button>
      )}
      {report.token.text !== report.pasted.text && (
        <Button variant="outlined" onClick={() => replaceInspector({ text: report.token.text })}>
          Inspect the inner token
        </Button>
      )}
    </>
  );
}
