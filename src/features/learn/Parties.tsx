import Card from '@mui/material/Card';
import Step from '@mui/material/Step';
import StepLabel from '@mui/material/StepLabel';
import Stepper from '@mui/material/Stepper';
import { Hint } from '@/components/layout';
import type { TokenType } from '@/core/token-types/token-type';

export function Parties({ signer, carrier, verifier }: TokenType['parties']) {
  return (
    <Card sx={{ p: 2 }}>
      <Stepper alternativeLabel activeStep={-1} aria-label="Who handles the token">
        {Object.entries({ 'Signs it': signer, 'Carries it': carrier, 'Verifies it': verifier }).map(([role, party]) => (
          <Step key={role} active>
            <StepLabel optional={<Hint>{party}</Hint>}>{role} </StepLabel>
          </Step>
        ))}
      </Stepper>
    </Card>
  );
}
