import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Checkbox from '@mui/material/Checkbox';
import Dialog from '@mui/material/Dialog';
import DialogActions from '@mui/material/DialogActions';
import DialogContent from '@mui/material/DialogContent';
import DialogTitle from '@mui/material/DialogTitle';
import FormControlLabel from '@mui/material/FormControlLabel';
import LinearProgress from '@mui/material/LinearProgress';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { wrap } from 'comlink';
import { useEffect, useState } from 'react';
import { download } from '@/components/download';
import { Hint, Row } from '@/components/layout';
import { useScanProfile } from './scan-profile';
import type { NamedFile, Scanner } from './scanner.worker';
import { startWorker } from './start-worker';

type Outcome = Awaited<ReturnType<Scanner['clean']>>;

const FAILED = { problem: 'The cleaner could not be loaded, or ran out of memory. Check your connection.' };

/** In a worker of its own, so that closing the dialog can stop it and the scan's rows stay. */
function useCleanCopy(file: NamedFile, masks: boolean): Outcome | undefined {
  const [done, setDone] = useState<{ masks: boolean; outcome: Outcome }>();
  const team = useScanProfile();
  useEffect(() => {
    const worker = startWorker();
    const finish = (outcome: Outcome) => setDone({ masks, outcome });
    worker.onerror = () => finish(FAILED);
    wrap<Scanner>(worker)
      .clean(file, masks, team)
      .then(finish, () => finish(FAILED));
    return () => worker.terminate();
  }, [file, masks, team]);
  return done?.masks === masks ? done.outcome : undefined;
}

function Listed({ title, lines }: { title: string; lines: string[] }) {
  return (
    <div>
      <Typography variant="h3">{title}</Typography>
      <Box component="ul" sx={{ my: 0.5, pl: 2.5, overflowWrap: 'anywhere' }}>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </Box>
    </div>
  );
}

const copyName = (name: string) => `${name.replace(/^.*\/|(?:\.har|\.json)?(?:\.gz|\.zip)?$/gi, '')}.clean.har`;

function CleanDialog({ file, onClose }: { file: NamedFile; onClose: () => void }) {
  const [masks, setMasks] = useState(false);
  const outcome = useCleanCopy(file, masks);
  const clean = outcome && 'copy' in outcome ? outcome : undefined;
  return (
    <Dialog open fullWidth onClose={onClose}>
      <DialogTitle>A clean copy to pass on</DialogTitle>
      <DialogContent>
        <Stack>
          <Hint>
            Tokens keep their claims and lose their signature. A removed value has the same number wherever it stood.
          </Hint>
          <FormControlLabel
            label="Mask personal claims"
            control={<Checkbox checked={masks} onChange={(_, checked) => setMasks(checked)} />}
          />
          {!outcome && <LinearProgress aria-label="Cleaning" />}
          <Stack role="status">
            {outcome && 'problem' in outcome && <Alert severity="error">{outcome.problem}</Alert>}
            {clean && (
              <>
                <Typography>{clean.headline}</Typography>
                <Listed title="Removed" lines={clean.removed} />
                <Listed title="Still in the copy" lines={clean.stays} />
              </>
            )}
          </Stack>
        </Stack>
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>Close</Button>
        <Button
          variant="contained"
          disabled={!clean}
          onClick={() => clean && download(copyName(file.name), clean.copy)}
        >
          Download the copy
        </Button>
      </DialogActions>
    </Dialog>
  );
}

/** `read` lists the files that the scan read, with their formats. */
export function CleanHar({ files, read }: { files: NamedFile[]; read: { name: string; format: string }[] }) {
  const [chosen, choose] = useState<NamedFile>();
  const hars = read.filter(({ format }) => format.includes('HAR'));
  const offered = files.filter((file) => hars.some(({ name }) => name === file.name || files.length === 1));
  if (offered.length === 0) return null;
  return (
    <Row>
      {offered.map((file) => (
        <Button key={file.name} variant="outlined" onClick={() => choose(file)}>
          {files.length === 1 ? 'Clean this HAR' : `Clean ${file.name}`}
        </Button>
      ))}
      <Hint>Makes a copy without passwords, cookies or signatures.</Hint>
      {chosen && <CleanDialog file={chosen} onClose={() => choose(undefined)} />}
    </Row>
  );
}
