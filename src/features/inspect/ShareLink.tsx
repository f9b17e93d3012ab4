import Alert from '@mui/material/Alert';
import { useState } from 'react';
import { CodeBlock } from '@/components/CodeBlock';
import { Hint } from '@/components/layout';
import { Modal } from '@/components/Modal';
import { Toggle } from '@/components/Toggle';
import { canIncludeSignature, writeLink } from '@/core/report/write-link';
import type { ToolProps } from './tool-props';

export function ShareLink({ report, onClose }: ToolProps) {
  const [withSignature, setWithSignature] = useState(false);
  // The link holds its time, and must keep still while it is being selected.
  const [judgedAt] = useState(report.judgedAt);
  const canSign = canIncludeSignature(report);
  const link = location.href.split('#', 1).join('') + writeLink({ ...report, judgedAt }, withSignature);
  return (
    <Modal onClose={onClose} title="Link" data-testid="link">
      <Toggle label="Include the signature" checked={withSignature} disabled={!canSign} onChange={setWithSignature} />
      {!canSign && !report.isWithheld && (
        <Hint>
          The signature cannot be included, because this token is damaged or holds a value that must be removed first.
        </Hint>
      )}
      {withSignature && <Alert severity="warning">Anyone with this link can use the token until it expires.</Alert>}
      <CodeBlock
        title="Whoever opens this link sees the findings and the claims, unmasked. It never holds the key that you entered."
        text={link}
      />
    </Modal>
  );
}
