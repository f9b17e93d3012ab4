import { Choice, type Option } from '@/components/Choice';
import { Row } from '@/components/layout';
import { startScan, useScanSession } from './scan-session';

/** A log of one environment shows the tokens that strayed there from another. */
export function SentTo() {
  const inputs = useScanSession((session) => session.inputs);
  const names = [...new Set(inputs?.team.profile?.environments?.map(({ name }) => name))];
  if (!inputs || names.length === 0) return null;
  return (
    <Row>
      <Choice
        label="The tokens were sent to"
        value={inputs.environment ?? ''}
        options={[['', 'their own environments'], ...names.map((name): Option => [name, name])]}
        onChange={(name) => startScan({ ...inputs, environment: name || undefined })}
      />
    </Row>
  );
}
