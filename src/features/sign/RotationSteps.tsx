import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Stepper from '@mui/material/Stepper';
import Typography from '@mui/material/Typography';
import { useMemo, useState } from 'react';
import { useFormContext } from 'react-hook-form';
import { Choice } from '@/components/Choice';
import { CodeBlock } from '@/components/CodeBlock';
import { Disclosure } from '@/components/Disclosure';
import { FetchKeySet } from '@/components/FetchKeySet';
import { Field } from '@/components/Field';
import { Findings } from '@/components/Findings';
import { useAsync } from '@/components/hooks/use-async';
import { useKeyReading } from '@/components/hooks/use-key-reading';
import { currentSecond } from '@/components/hooks/use-now';
import { KeyField } from '@/components/KeyField';
import { Hint, Row } from '@/components/layout';
import { LoadFailure } from '@/components/LoadFailure';
import { ANY_KEY_PAIR } from '@/core/keys/check/any-key-pair';
import { canSign, haveSamePublicKey } from '@/core/keys/key';
import { checkRotation, type Rotation, type StepCheck } from '@/core/oauth/rotation';
import { algorithmsOf, SETTINGS, type FormValues } from '@/core/sign/form';
import type { Signing } from '@/core/sign/sign-form';
import type { TokenType } from '@/core/token-types/token-type';
import { signRoute } from '@/store/navigation';
import { replaceKey } from '@/store/undo';
import { useKey, useText } from '@/store/workspace';
import { GenerateButton } from './GenerateButton';
import { newKeyPlace, publishedPlace } from './places';
import { Stage } from './Stage';

function Outcome({ check }: { check: StepCheck | undefined }) {
  return (
    <div role="status" data-state={check?.state} style={{ overflowWrap: 'anywhere' }}>
      {check?.state === 'waiting' && <Typography>{check.message}</Typography>}
      {check && check.state !== 'waiting' && (
        <Alert role="none" severity={check.state === 'done' ? 'success' : 'warning'}>
          {check.message}
        </Alert>
      )}
    </div>
  );
}

function Removal({ removals }: Pick<Rotation, 'removals'>) {
  const [chosen, setChosen] = useState('');
  const removal = removals.find(({ name }) => name === chosen) ?? removals[0];
  if (!removal) return null;
  const options = removals.map(({ name }) => [name, name] as const);
  return (
    <>
      {options.length > 1 && (
        <Choice label="Key to remove" value={removal.name} options={options} onChange={setChosen} />
      )}
      <CodeBlock title="The JWKS without the old key" text={removal.jwks} fileName="jwks.json" />
    </>
  );
}

export function RotationSteps({ type, signing }: { type: TokenType; signing: Signing | undefined }) {
  const form = useFormContext<FormValues>();
  const newInput = useKey(newKeyPlace(type));
  const published = useKeyReading(useKey(publishedPlace(type)), ANY_KEY_PAIR);
  const newKey = useKeyReading(newInput, ANY_KEY_PAIR);
  const [assertion, setAssertion] = useText('rotation_assertion');
  const { latest: rotation, retry } = useAsync(
    useMemo(() => {
      const [set, key] = [published.latest, newKey.latest];
      return (
        set && key && (() => checkRotation(type, { published: set, newKey: key, assertion, now: currentSecond() }))
      );
    }, [type, published.latest, newKey.latest, assertion]),
  );
  const key = newKey.value?.keys[0];
  const kid = rotation?.kid;
  const isInForm = key && signing?.key && haveSamePublicKey(key, signing.key) && signing.draft.header.kid === kid;
  const algorithms = algorithmsOf(type);

  function signWithNewKey(newKid: string) {
    const oldKid = form.getValues(SETTINGS.kid);
    form.setValue(SETTINGS.kid, newKid);
    replaceKey(signRoute(type.id), newInput, 'The form now signs with the new key.', () =>
      form.setValue(SETTINGS.kid, oldKid),
    );
  }

  return (
    <>
      <KeyField
        place={publishedPlace(type)}
        label="Published JWKS"
        fileLabel="Open a JWKS"
        reading={published.latest}
        placeholder={`The JWKS that ${type.vendor} has now: from your app’s credentials, or from your jwks_uri`}
        help="Each step is checked against this. Paste or fetch it again whenever you publish."
      />
      <Disclosure title="Fetch it from your jwks_uri">
        <FetchKeySet place={publishedPlace(type)} />
      </Disclosure>
      <Findings findings={rotation?.findings ?? []} />
      <LoadFailure retry={published.retry ?? newKey.retry ?? retry} />
      <Stepper orientation="vertical" nonLinear activeStep={-1}>
        <Stage title="Add the new key" completed={rotation?.add.state === 'done'}>
          <KeyField
            place={newKeyPlace(type)}
            label="New key"
            fileLabel="Open the new key"
            reading={newKey.latest}
            rows={2}
            placeholder="PEM or JWK. Its public key is enough."
            actions={
              <GenerateButton
                type={type}
                place={newKeyPlace(type)}
                algorithm={algorithms.find(({ name }) => name === signing?.draft.header.alg) ?? algorithms[0]}
              >
                Generate a new key
              </GenerateButton>
            }
          />
          <Findings findings={newKey.latest?.findings ?? []} />
          <Outcome check={rotation?.add} />
          {rotation?.withNewKey && (
            <CodeBlock title="The JWKS with the new key" text={rotation.withNewKey} fileName="jwks.json" />
          )}
        </Stage>
        <Stage title="Check that it is published" completed={rotation?.publish.state === 'done'}>
          <Outcome check={rotation?.publish} />
        </Stage>
        <Stage title="Switch the signer" completed={rotation?.switchSigner.state === 'done'}>
          {kid && (
            <Field
              label="An assertion from your server"
              rows={2}
              value={assertion}
              placeholder="The client_assertion, or the whole token request"
              onChange={setAssertion}
            />
          )}
          <Outcome check={rotation?.switchSigner} />
          {kid && key && canSign(key) && (
            <Row>
              <Button variant="outlined" onClick={() => signWithNewKey(kid)}>
                Use the new key in the form
              </Button>
              <Hint role="status">{isInForm && 'The form signs with the new key and its kid.'}</Hint>
            </Row>
          )}
        </Stage>
        <Stage title="Remove the old key" completed={rotation?.remove.state === 'done'}>
          <Outcome check={rotation?.remove} />
          <Removal removals={rotation?.removals ?? []} />
        </Stage>
      </Stepper>
    </>
  );
}
