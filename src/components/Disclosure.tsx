import { mdiChevronDown } from '@mdi/js';
import Accordion from '@mui/material/Accordion';
import AccordionDetails from '@mui/material/AccordionDetails';
import AccordionSummary from '@mui/material/AccordionSummary';
import Stack from '@mui/material/Stack';
import { useState, type ReactNode } from 'react';
import { Icon } from './Icon';

type Props = { title: string; startsOpen?: boolean; onToggle?: (isOpen: boolean) => void; children: ReactNode };

const SLOTS = { heading: { component: 'div' }, region: { role: 'none' }, transition: { unmountOnExit: true } } as const;

/** Renders its content only while open, so that hidden things are neither loaded nor in the page. */
export function Disclosure({ title, startsOpen, onToggle, children }: Props) {
  const [defaultExpanded] = useState(startsOpen);
  return (
    <Accordion defaultExpanded={defaultExpanded} onChange={(_, isOpen) => onToggle?.(isOpen)} slotProps={SLOTS}>
      <AccordionSummary expandIcon={<Icon path={mdiChevronDown} />} sx={{ font: 'inherit', fontWeight: 600 }}>
        {title}
      </AccordionSummary>
      <AccordionDetails>
        <Stack>{children}</Stack>
      </AccordionDetails>
    </Accordion>
  );
}
