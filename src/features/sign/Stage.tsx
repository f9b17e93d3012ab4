import Stack from '@mui/material/Stack';
import Step, { type StepProps } from '@mui/material/Step';
import StepContent from '@mui/material/StepContent';
import StepLabel from '@mui/material/StepLabel';
import Typography from '@mui/material/Typography';

/** Every step stays open, since people come back to any of them. */
export function Stage({ title, children, ...step }: StepProps) {
  return (
    <Step active {...step}>
      <StepLabel>
        <Typography variant="h3">{title}</Typography>
      </StepLabel>
      <StepContent>
        <Stack>{children}</Stack>
      </StepContent>
    </Step>
  );
}
