import { useState } from 'react';
import { LoadFailure } from '@/components/LoadFailure';
import { Panel } from '@/components/Panel';
import { PlainButton, PlainLinkButton } from '@/components/PlainButton';

export function Welcome() {
  const [hasFailed, setFailed] = useState(false);
  const tryExample = () =>
    void import('./example').then(({ showExample }) => showExample()).catch(() => setFailed(true));
  return (
    <Panel title="Why is this token refused?">
      <p>
        Paste it, and read the cause and the fix. The console knows the rules of Zoom’s, Cobrowse.io’s and Webex
        Connect’s tokens, and checks any other JWT against the standard.
      </p>
      <p>Add the secret or key to check the signature too. Nothing that you enter leaves this tab.</p>
      <div className="row">
        <PlainButton variant="contained" onClick={tryExample}>
          Try an example
        </PlainButton>
        <PlainLinkButton href="#/learn">New to tokens? Take the tour</PlainLinkButton>
      </div>
      <LoadFailure retry={hasFailed ? tryExample : undefined} />
    </Panel>
  );
}
