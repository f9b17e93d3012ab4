import Box from '@mui/material/Box';
import { useState } from 'react';
import { onDemand } from '@/components/on-demand';
import { formatUtc } from '@/core/basics/time';
import { shorten } from '@/core/basics/words';
import type { TokenType } from '@/core/token-types/token-type';
import { FoldButton } from './FoldButton';
import type { Inspection } from './use-inspection';

const CheckOptions = onDemand(async () => (await import('./CheckOptions')).CheckOptions);

interface Props {
  inspection: Inspection;
  type: TokenType;
  recognised: TokenType;
}

/** One row that says what the token is checked as, when and for whom. It opens to change them. */
export function Circumstances({ inspection, type, recognised }: Props) {
  const [isOpen, setOpen] = useState(false);
  const { input, ofSamePaste, judgedAt } = inspection;
  const issuer = input.expectedIssuer ?? ofSamePaste?.expected?.issuer ?? '';
  const audience = input.expectedAudience ?? ofSamePaste?.expected?.audience ?? '';
  const inForce = [
    type.name,
    ofSamePaste?.isNow === false ? `at ${formatUtc(judgedAt)}` : 'now',
    ofSamePaste?.timeError && 'the typed time cannot be read',
    issuer && `issuer ${shorten(issuer, 40)}`,
    audience && `audience ${shorten(audience, 40)}`,
  ];
  return (
    <>
      <FoldButton
        isOpen={isOpen}
        onChange={setOpen}
        sx={{ border: 1, borderColor: 'divider', px: 1.5, py: 0.75, textAlign: 'left' }}
      >
        <Box component="span" sx={{ flex: 1, fontWeight: 400, overflowWrap: 'anywhere' }}>
          <b>Checked as</b> {inForce.filter(Boolean).join(' · ')}
        </Box>
      </FoldButton>
      {isOpen && <CheckOptions {...{ inspection, type, recognised, issuer, audience }} />}
    </>
  );
}
