import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Card from '@mui/material/Card';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { memo, useState } from 'react';
import { Badge } from '@/components/Badge';
import { Row, Pair, Hint } from '@/components/layout';
import { LoadFailure } from '@/components/LoadFailure';
import { type Example, FIRST_EXAMPLE, EXAMPLES } from './examples';

const PASTES = [
  ['The token', 'Bare, or in a header, a curl command, an SDK call, a log line or a mail. Even one that is cut short.'],
  ['The error message', 'A reply, a stack trace or an error code, in the same box. It often holds the cause.'],
  ['Its secret or key', 'Optional. With it the console checks the signature, and finds out why it fails.'],
];

export const Welcome = memo(function Welcome() {
  const [failed, setFailed] = useState<Example>();
  const show = (example: Example) =>
    void import('./show-example').then(({ showExample }) => showExample(example)).catch(() => setFailed(example));
  return (
    <Card>
      <Stack spacing={3} sx={{ p: { xs: 2, sm: 3 } }}>
        <Stack spacing={1}>
          <Typography variant="h1" component="h2">
            Decode a token, and see why it is rejected
          </Typography>
          <Typography color="textSecondary">
            Paste a JWT to read its claims. Add the error message to get the cause and the fix. The console knows the
            token rules of Zoom, Cobrowse.io, Webex Connect and other common services. Nothing that you enter leaves
            this tab.
          </Typography>
          <Row sx={{ mt: 1 }}>
            <Button variant="contained" size="medium" onClick={() => show(FIRST_EXAMPLE)}>
              Try an example
            </Button>
            <Button size="medium" href="#/learn">
              New to tokens? Take the tour
            </Button>
          </Row>
        </Stack>
        <LoadFailure retry={failed && (() => show(failed))} />
        <Stack spacing={1}>
          <Typography variant="h2" component="h3">
            What you can paste
          </Typography>
          <Pair>
            {PASTES.map(([what, more]) => (
              <div key={what}>
                <b>{what}</b>
                <Hint>{more}</Hint>
              </div>
            ))}
          </Pair>
        </Stack>
        <Stack spacing={1} role="group" aria-label="Examples">
          <Typography variant="h2" component="h3">
            Examples
          </Typography>
          {EXAMPLES.map((example) => (
            <Button
              key={example.title}
              variant="outlined"
              color="inherit"
              onClick={() => show(example)}
              sx={{ p: '8px 12px', gap: 1.5, textAlign: 'left', borderColor: 'divider' }}
            >
              <Box component="span" sx={{ flex: 1, fontSize: '0.875rem', lineHeight: 1.5 }}>
                {example.title}
                <Hint component="span" sx={{ display: 'block' }}>
                  {example.shows}
                </Hint>
              </Box>
              <Badge tone={example.isOk ? 'success' : 'error'}>{example.isOk ? 'OK' : 'Rejected'}</Badge>
            </Button>
          ))}
        </Stack>
      </Stack>
    </Card>
  );
});
