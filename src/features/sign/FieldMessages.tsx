import Typography from '@mui/material/Typography';
import { Badge } from '@/components/Badge';
import { written, type Finding } from '@/core/vocabulary/finding';
import { isAbsence } from './field-findings';

export function FieldMessages({ findings }: { findings: Finding[] }) {
  return findings
    .map((found) => written(found))
    .map(({ code, severity, path, message, remedy, certainty }, index) => (
      <Typography
        key={index}
        data-code={code}
        data-severity={severity}
        data-path={path}
        variant="body2"
        color="textPrimary"
        sx={{ mb: 0.5 }}
      >
        <Badge tone={severity} /> {message} {!isAbsence({ code }) && remedy}{' '}
        {certainty === 'unconfirmed' && '(Unconfirmed rule.)'}
      </Typography>
    ));
}
