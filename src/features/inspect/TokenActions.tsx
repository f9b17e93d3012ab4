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

export function TokenActions({ report, keyInput, isSettled }: Props) {
  const canEdit = report.token.payload.members.length > 0 && !report.type.key.isIssuerOnly;
  return (
    <>
      {canEdit && canBeMended(report) && (
        <Button variant="contained" disabled={!isSettled} onClick={() => void fixIt(report, keyInput)}>
          Fix it
        </Button>
      )}
      {canEdit && (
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
