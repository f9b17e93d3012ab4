import Button from '@mui/material/Button';
import { LoadFailure } from '@/components/LoadFailure';
import type { TokenType, VendorError } from '@/core/token-types/token-type';
import { exhibitOf } from './exhibits';
import { readCause } from './find-vendor-errors';
import { useStage } from './use-stage';

export function VendorErrorCauses({ type, error }: { type: TokenType; error: VendorError }) {
  const { showExhibit, retry, isOff } = useStage();
  return (
    <div className="stack tight" data-testid="vendor-error">
      <h3>
        {type.name}: {error.code}
      </h3>
      <p>{error.meaning} Usually that is because:</p>
      <ul>
        {error.causes.map(readCause).map(({ code, clause }) => {
          const exhibit = exhibitOf(code, type);
          return (
            <li key={clause}>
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
    </div>
  );
}
