import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { CopyButton } from '@/components/CopyButton';
import { Disclosure } from '@/components/Disclosure';
import { DownloadButton } from '@/components/DownloadButton';
import { Facts } from '@/components/Facts';
import { DropZone, FileButton } from '@/components/FileInput';
import { Findings } from '@/components/Findings';
import { JsonEditor } from '@/components/JsonEditor';
import { Panel } from '@/components/Panel';
import { PolicyExplanation } from '@/components/PolicyExplanation';
import { ReportRegion } from '@/components/ReportRegion';
import { Verdict } from '@/components/Verdict';
import { Columns, Hint, PageHeading, Row } from '@/components/layout';
import { isObject, leaves, pretty, valueAsText } from '@/core/basics/json';
import { roleToText, versionOf } from '@/core/policy/policy';
import { describeSamples, readVariable } from '@/core/policy/variables';
import { isError } from '@/core/vocabulary/finding';
import { write } from '@/core/vocabulary/phrase';
import { holdsVariable } from '@/core/vocabulary/placeholders';
import { whileReading } from '@/store/file-reads';
import { signRoute } from '@/store/navigation';
import { POLICY_TYPE } from '@/store/policy-form';
import { Changes } from './Changes';
import { Templates } from './Templates';
import { TryIt } from './TryIt';
import { Upgrade } from './Upgrade';
import { VisualEditor } from './VisualEditor';
import { openPolicyFile } from './open-policy-file';
import { usePolicy } from './use-policy';
import { useTrials } from './use-trials';

function ThreeKindsOfEmpty() {
  return (
    <Disclosure title="No policy, an empty policy or an empty filter?">
      <Facts
        facts={[
          ['No policy', 'The token is not restricted.'],
          [
            'An empty policy',
            <>
              <code>{'{"version": 2}'}</code> allows nothing: a resource that is left out is denied.
            </>,
          ],
          [
            'An empty filter',
            <>
              <code>{'"sessions": {}'}</code> allows every session.
            </>,
          ],
        ]}
      />
    </Disclosure>
  );
}

export function PolicyPage() {
  const { text, reading, sampled, role, findings, visual, hasPolicy, isInStep, setText, setValue, setVisual } =
    usePolicy();
  const { policy, isReadable, errorOffset } = reading;
  const strict = policy === undefined ? undefined : pretty(policy);
  const { variables } = sampled;
  const isTemplate = leaves(policy ?? null).some((leaf) => readVariable(leaf) ?? holdsVariable(valueAsText(leaf)));
  const hasErrors = findings.some(isError);
  const trials = useTrials({ policy: isReadable ? sampled.policy : null, role }, !hasErrors);
  const version1 = isObject(policy) && versionOf(policy) === 1 ? policy : undefined;
  const pause = !isInStep
    ? 'This is the last policy that could be read. Fix the JSON to edit it here again.'
    : version1 && 'A version 1 policy can be edited only as JSON. Upgrade it to use these controls.';
  const onFile = (file: File) => void whileReading(() => openPolicyFile(file, setText));

  return (
    <>
      <PageHeading
        title={`${POLICY_TYPE.vendor} policy`}
        action={
          <Button variant="contained" size="medium" href={`#/${signRoute(POLICY_TYPE.id)}`}>
            Sign a token with it
          </Button>
        }
      >
        A policy limits whose screens an agent can see. What you build here goes into the {POLICY_TYPE.vendor} form on
        Sign.
      </PageHeading>
      <Columns isEven>
        <Panel title="Build it">
          <Templates text={text} role={roleToText(role)} />
          {pause && <Alert severity="info">{pause}</Alert>}
          {!pause && !hasPolicy && (
            <Alert severity="info">
              There is no policy yet, so the token is not restricted. Pick a template, or choose what to allow.
            </Alert>
          )}
          <Stack
            component="fieldset"
            spacing={2}
            disabled={Boolean(pause)}
            sx={{ m: 0, mt: 0.5, p: 0, border: 0, minWidth: 0 }}
          >
            <VisualEditor visual={visual} hasPolicy={hasPolicy} role={role} onChange={setVisual} />
          </Stack>
        </Panel>
        <Stack>
          <Panel
            title="Or write it"
            actions={
              <>
                <FileButton label="Open policy file" onFile={onFile} />
                <DownloadButton
                  disabled={!text}
                  name={isTemplate ? 'policy.template.json' : 'policy.json'}
                  text={strict ?? text}
                >
                  Save policy file
                </DownloadButton>
              </>
            }
          >
            <DropZone onFile={onFile}>
              <JsonEditor
                label="Policy JSON"
                hint="Paste a policy, as JSON or as the vendor prints it, or a whole token."
                text={text}
                onChange={setText}
                errors={
                  errorOffset === undefined ? [] : [{ offset: errorOffset, message: write(findings[0]?.message ?? '') }]
                }
              />
            </DropZone>
            {strict && (
              <Row>
                <CopyButton text={strict}>{isTemplate ? 'Copy with variables' : 'Copy strict JSON'}</CopyButton>
                {strict !== text && <Button onClick={() => setValue(policy ?? null)}>Rewrite as strict JSON</Button>}
              </Row>
            )}
            {isTemplate && (
              <Hint>
                What you copy or save keeps its variables, so it cannot go into a token as it is. The server code on
                Sign takes each one as a parameter.
              </Hint>
            )}
            <ThreeKindsOfEmpty />
          </Panel>
          <ReportRegion isBusy={false}>
            <Verdict severity={hasErrors ? 'error' : 'info'} role="status">
              {isReadable ? (
                <PolicyExplanation policy={sampled.policy} role={role} />
              ) : (
                'The policy cannot be read yet.'
              )}
              {!hasErrors && variables.length > 0 && (
                <Typography variant="body2">This is with {describeSamples(variables)}.</Typography>
              )}
            </Verdict>
            <Findings
              findings={findings}
              onAnswer={(fix) => fix.kind === 'set-policy' && setValue(fix.policy)}
              actionFor={({ fix }) =>
                fix?.kind === 'set-policy' ? { label: fix.label, run: () => setValue(fix.policy) } : undefined
              }
            />
          </ReportRegion>
          <Changes {...trials} />
        </Stack>
      </Columns>
      {version1 && <Upgrade policy={version1} onUpgrade={setValue} />}
      <TryIt policy={sampled.policy} variables={variables} trials={trials.trials} />
    </>
  );
}
