import Button from '@mui/material/Button';
import type { ComponentProps } from 'react';
import { Findings } from '@/components/Findings';
import { ReportRegion } from '@/components/ReportRegion';
import { Verdict } from '@/components/Verdict';
import { Row } from '@/components/layout';
import { keysVerdict } from '@/core/keys/check/keys-verdict';
import { isLeak } from '@/core/keys/check/private-material';
import type { KeyReading } from '@/core/keys/key-reading';
import { mendKeySet } from '@/core/keys/write/edit-key-set';

interface Props extends ComponentProps<typeof Findings> {
  /** Undefined while the current text is being read. */
  reading: KeyReading | undefined;
  isBusy: boolean;
  replace: (text: string, note: string, advice?: string) => void;
}

export function KeysReport({ reading, findings, isBusy, replace, pointerFor }: Props) {
  const faults = findings.filter(({ severity }) => severity !== 'info');
  const verdict = reading && keysVerdict(reading, findings);
  const canFix = reading?.json !== undefined && reading.keys.length > 0 && faults.length > 0;

  async function fix(broken: KeyReading) {
    const { text, leftOut } = await mendKeySet(broken);
    const hadLeak = faults.some(isLeak);
    const advice = hadLeak
      ? [
          'Keep your own copy of the private key. If it was ever published, replace it, because removing it here does not make it safe.',
        ]
      : [];
    replace(text, 'The field now holds the fixed JWKS, with public keys only.', [...leftOut, ...advice].join(' '));
  }

  return (
    <ReportRegion isBusy={isBusy} className={reading?.keys.length || findings.length ? undefined : 'unseen'}>
      <div role="status">{verdict && <Verdict severity={verdict.tone}>{verdict.sentence}</Verdict>}</div>
      {canFix && (
        <Row>
          <Button variant="contained" onClick={() => void fix(reading)}>
            Fix the JWKS
          </Button>
        </Row>
      )}
      <Findings findings={findings} pointerFor={pointerFor} />
    </ReportRegion>
  );
}
