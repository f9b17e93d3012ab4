import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { LoadFailure } from '@/components/LoadFailure';
import { titleOf, type Entry } from '@/core/diagnosis/look-up';
import { describeFault, senseOf } from '@/core/diagnosis/topics';
import { write } from '@/core/vocabulary/phrase';
import { exhibitOf } from './exhibits';
import { useStage } from './use-stage';

const MOST_CAUSES = 6;

export function VendorErrorCauses({ verifier, message }: Entry) {
  const { showExhibit, retry, isOff } = useStage();
  const { meaning, faults, remedy } = senseOf(message);
  return (
    <Stack spacing={0.5} data-testid="vendor-error">
      <Typography variant="h3">
        {verifier.name}: {titleOf(message)}
      </Typography>
      <Typography>
        {write(meaning)} {faults.length > 0 ? 'Usually that is because:' : write(remedy)}
      </Typography>
      <ul>
        {faults.slice(0, MOST_CAUSES).map((fault) => {
          const clause = describeFault(fault);
          const exhibit = exhibitOf(fault.split('@', 1).join(''), verifier.types?.[0]);
          return (
            <li key={fault}>
              {clause}{' '}
              {exhibit && (
                <Button disabled={isOff} aria-label={`See an example: ${clause}`} onClick={() => showExhibit(exhibit)}>
                  See an example
                </Button>
              )}
            </li>
          );
        })}
      </ul>
      <LoadFailure retry={retry} />
    </Stack>
  );
}
