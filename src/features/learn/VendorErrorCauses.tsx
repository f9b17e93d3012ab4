import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { typeById } from '@/catalogue/all-types';
import { Disclosure } from '@/components/Disclosure';
import { LoadFailure } from '@/components/LoadFailure';
import { headingOf, type Entry } from '@/core/diagnosis/look-up';
import { describeFault, senseOf } from '@/core/diagnosis/topics';
import type { TokenType } from '@/core/token-types/token-type';
import { write } from '@/core/vocabulary/phrase';
import { exhibitOf } from './exhibits';
import { useStage } from './use-stage';

const MOST_CAUSES = 6;

interface Props extends Entry {
  /** The type that examples should have. The verifier's own is the default. */
  type?: TokenType;
}

export function VendorErrorCauses({ isFolded, ...entry }: Props & { isFolded?: boolean }) {
  const causes = entry.verifier.isTeams ? <TeamsAnswer {...entry} /> : <Causes {...entry} />;
  return (
    <Stack spacing={0.5} data-testid="vendor-error">
      {isFolded ? (
        <Disclosure title={headingOf(entry)}>{causes}</Disclosure>
      ) : (
        <>
          <Typography variant="h3">{headingOf(entry)}</Typography>
          {causes}
        </>
      )}
    </Stack>
  );
}

const TeamsAnswer = ({ message: { meaning, remedy, source } }: Entry) => (
  <Typography>
    {meaning} <b>Fix:</b> {remedy}{' '}
    {source && (
      <Link href={source.url} target="_blank" rel="noreferrer">
        {source.label}
      </Link>
    )}
  </Typography>
);

function Causes({ verifier, message, type = typeById(verifier.types?.[0]) }: Props) {
  const { showExhibit, retry, isOff } = useStage();
  const { meaning, faults, remedy } = senseOf(message);
  return (
    <>
      <Typography>
        {write(meaning)} {faults.length > 0 ? 'Usually that is because:' : write(remedy)}
      </Typography>
      <ul>
        {faults.slice(0, MOST_CAUSES).map((fault) => {
          const clause = describeFault(fault);
          const exhibit = exhibitOf(fault, type);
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
    </>
  );
}
