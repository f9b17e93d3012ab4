import { mdiLink, mdiReplyOutline, mdiTextBoxOutline } from '@mdi/js';
import Button from '@mui/material/Button';
import { memo, useState } from 'react';
import { Icon } from '@/components/Icon';
import { Row } from '@/components/layout';
import { onDemand } from '@/components/on-demand';
import type { Report } from '@/core/inspect/report';

const TOOLS = [
  {
    name: 'Report',
    icon: mdiTextBoxOutline,
    Tool: onDemand(async () => (await import('./TicketReport')).TicketReport, null),
  },
  {
    name: 'Reply',
    icon: mdiReplyOutline,
    Tool: onDemand(async () => (await import('./CustomerReply')).CustomerReply, null),
  },
  { name: 'Link', icon: mdiLink, Tool: onDemand(async () => (await import('./ShareLink')).ShareLink, null) },
];

type Tool = (typeof TOOLS)[number];

interface ButtonsProps {
  onOpen: (tool: Tool) => void;
  disabled: boolean;
  hasToken: boolean;
}

const Buttons = memo(function Buttons({ onOpen, disabled, hasToken }: ButtonsProps) {
  // A link carries a token and nothing of the text around it.
  return TOOLS.filter(({ name }) => hasToken || name !== 'Link').map((tool) => (
    <Button
      key={tool.name}
      aria-haspopup="dialog"
      disabled={disabled}
      startIcon={<Icon path={tool.icon} />}
      onClick={() => onOpen(tool)}
    >
      {tool.name}
    </Button>
  ));
});

/** Until the key and the paste have been read, the gate does not know what to take out, so nothing may leave. */
export function SupportTools({ report }: { report: Report | undefined }) {
  const [open, setOpen] = useState<Tool>();
  return (
    <Row sx={{ gap: 0 }}>
      <Buttons onOpen={setOpen} disabled={!report} hasToken={report?.hasToken ?? true} />{' '}
      {open && report && <open.Tool report={report} onClose={() => setOpen(undefined)} />}
    </Row>
  );
}
