import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { CodeBlock } from '@/components/CodeBlock';
import { Pair, Row } from '@/components/layout';
import { Panel } from '@/components/Panel';
import { pretty, type JsonObject } from '@/core/basics/json';
import { upgradePolicy } from '@/core/policy/upgrade-policy';

export function Upgrade({ policy, onUpgrade }: { policy: JsonObject; onUpgrade: (policy: JsonObject) => void }) {
  const { policy: upgraded, narrower } = upgradePolicy(policy);
  return (
    <Panel title="Upgrade to version 2">
      <Pair>
        <CodeBlock title="Before" text={pretty(policy)} />
        <CodeBlock title="After" text={pretty(upgraded)} />
        {narrower && <CodeBlock title="After, with sessions restricted" text={pretty(narrower)} />}
      </Pair>
      {narrower && (
        <Alert severity="warning">
          Like the vendor’s example, the upgrade adds “sessions: {'{}'}” so that agents can still start sessions. That
          allows every session in the account. You can restrict sessions with the same filter as devices instead. If you
          do, check that your sessions have that custom data.
        </Alert>
      )}
      <Row>
        <Button variant="contained" onClick={() => onUpgrade(upgraded)}>
          Upgrade
        </Button>
        {narrower && (
          <Button variant="outlined" onClick={() => onUpgrade(narrower)}>
            Upgrade and restrict sessions
          </Button>
        )}
      </Row>
    </Panel>
  );
}
