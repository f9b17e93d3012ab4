import Button from '@mui/material/Button';
import { Panel } from '@/components/Panel';
import { showExample } from './example';

export function Welcome() {
  return (
    <Panel title="Why is this token refused?">
      <p>
        Paste it, and read the cause and the fix. The console knows the rules of Zoom’s, Cobrowse.io’s and Webex
        Connect’s tokens, and checks any other JWT against the standard.
      </p>
      <p>Add the secret or key to check the signature too. Nothing that you enter leaves this tab.</p>
      <div className="row">
        <Button variant="contained" onClick={() => void showExample()}>
          Try an example
        </Button>
        <Button href="#/learn">New to tokens? Take the tour</Button>
      </div>
    </Panel>
  );
}
