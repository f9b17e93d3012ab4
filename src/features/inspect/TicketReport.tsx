import { useState } from 'react';
import { Choice } from '@/components/Choice';
import { CodeBlock } from '@/components/CodeBlock';
import { Row } from '@/components/layout';
import { Modal } from '@/components/Modal';
import { Toggle } from '@/components/Toggle';
import { ticketToJson, toTicket } from '@/core/report/ticket';
import { ticketToMarkdown } from '@/core/report/ticket-markdown';
import type { ToolProps } from './tool-props';

export function TicketReport({ report, onClose }: ToolProps) {
  const [format, setFormat] = useState('md');
  const [masks, setMasks] = useState(true);
  // The report is made anew each second, which would undo a selection in the preview.
  const [opened] = useState(report);
  const ticket = toTicket(opened, masks);
  return (
    <Modal onClose={onClose} title="Report for a ticket" data-testid="ticket">
      <Row>
        <Choice
          label="Format"
          value={format}
          options={[
            ['md', 'Markdown'],
            ['json', 'JSON'],
          ]}
          onChange={setFormat}
        />
        <Toggle label="Mask personal values" checked={masks} onChange={setMasks} />
      </Row>
      <CodeBlock
        title="Preview. It never holds the key or the signature."
        text={format === 'md' ? ticketToMarkdown(ticket) : ticketToJson(ticket)}
        fileName={`token-report.${format}`}
      />
    </Modal>
  );
}
