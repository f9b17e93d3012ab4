import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { LoadFailure } from '@/components/LoadFailure';
import { titleOf, type Entry } from '@/core/diagnosis/look-up';
import { senseOf } from '@/core/diagnosis/topics';
import { exhibitOf } from './exhibits';
import { useStage } from './use-stage';

const MOST_CAUSES = 6;

export function VendorErrorCauses({ verifier, message }: Entry) {
  const { showExhibit, retry, isOff } = useStage();
  const { meaning, causes, remedy } = senseOf(message);
  return (
    <Stack spacing={0.5} data-testid="vendor-error">
      <Typography variant="h3">
        {verifier.name}: {titleOf(message)}
      </Typography>
      <Typography>
        {meaning} {causes.length > 0 ? 'Usually that is because:' : remedy}
      </Typography>
      <ul>
        {causes.slice(0, MOST_CAUSES).map((cause) => {
          const clause = describeCause(cause);
          const exhibit = exhibitOf(cause.split('@', 1).join(''), verifier.types?.[0]);
          return (
            <li key={cause}>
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
