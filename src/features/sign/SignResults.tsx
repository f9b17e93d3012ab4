import Alert from '@mui/material/Alert';
import { useState } from 'react';
import { Disclosure } from '@/components/Disclosure';
import { Hint } from '@/components/layout';
import { onDemand } from '@/components/on-demand';
import { Panel } from '@/components/Panel';
import { Toggle } from '@/components/Toggle';
import { allOf, capitalise } from '@/core/basics/words';
import { cryptoUnavailable, type KeyInput } from '@/core/keys/key-reading';
import { isFreeForm, type FormValues } from '@/core/sign/form';
import type { Signing } from '@/core/sign/sign-form';
import { ruleFor } from '@/core/token-types/rules-of';
import type { TokenType } from '@/core/token-types/token-type';
import { clauseOf, isError } from '@/core/vocabulary/finding';
import { isAbsence, type FieldFindings } from './field-findings';
import type { LiveToken } from './FreshOnCopy';
import { OAuthSteps } from './OAuthSteps';
import { PortalKey, usePortalEntry } from './PortalKey';
import { SignedToken } from './SignedToken';
import type { Signed } from './use-signing';

const ServerCode = onDemand(async () => (await import('./ServerCode')).ServerCode);

interface Props {
  type: TokenType;
  values: FormValues;
  keyInput: KeyInput;
  signed: Signed | undefined;
  renew: () => Promise<Signed | undefined>;
  byField: FieldFindings;
}

function Status({ type, values, keyInput, byField, isShown }: Props & { isShown: boolean }) {
  if (cryptoUnavailable()) return <Hint>Nothing can be signed on a plain HTTP page.</Hint>;
  const errors = [...byField].flatMap(([field, findings]) =>
    findings.filter(isError).map((found) => ({ field, found })),
  );
  const unfilled = errors.filter(({ field, found }) => isAbsence(found) && values[field] === '');
  const faults = [...new Set(errors.filter((error) => !unfilled.includes(error)).map(({ found }) => clauseOf(found)))];
  const wanted = [
    ...unfilled
      .filter(({ field }) => !ruleFor(type, field)?.fingerprint)
      .map(({ field }) => field.replace('companion_', 'the other ')),
    ...(keyInput.text ? [] : ['the secret or key']),
  ];
  if (isShown && errors.length > 0)
    return (
      <Alert severity="warning">
        Signed with errors, as you chose: {allOf(errors.map(({ found }) => clauseOf(found)))}.
      </Alert>
    );
  if (faults.length > 0) return <Alert severity="error">Held back, because {allOf(faults)}.</Alert>;
  return wanted.length > 0 && !isShown ? <Hint>Fill in {allOf(wanted)}, and the token appears here.</Hint> : null;
}

const errorsOf = (signing: Signing | undefined) =>
  (signing?.findings ?? []).filter(isError).map(({ code, path }) => `${code} ${path}`);

export function SignResults(props: Props) {
  const { type, keyInput, signed, renew } = props;
  const errors = [signed?.main, signed?.companion].flatMap((signing) => (signing?.token ? errorsOf(signing) : []));
  // "Sign anyway" covers the errors that were on show when it was chosen, each for as long as it lasts.
  const [accepted, setAccepted] = useState<string[]>([]);
  const lasting = accepted.filter((error) => errors.includes(error));
  if (lasting.length < accepted.length) setAccepted(lasting);
  const isAccepted = (error: string) => accepted.includes(error);
  const portalEntry = usePortalEntry(type, signed?.main);
  const released = (signing: Signing | undefined) => (errorsOf(signing).every(isAccepted) ? signing?.token : undefined);

  function live(which: 'main' | 'companion'): LiveToken | undefined {
    const shown = released(signed?.[which]);
    if (shown === undefined) return undefined;
    return {
      shown,
      fresh: async () => released((await renew())?.[which]) ?? Promise.reject(new Error('The token is held back.')),
    };
  }
  const token = live('main');
  const companion = live('companion');

  return (
    <>
      <SignedToken
        title="Token"
        testId="signed-token"
        type={type}
        token={token}
        draft={signed?.main.draft}
        keyInput={keyInput}
      >
        <div role="status">
          <Status {...props} isShown={Boolean(token && (companion ?? !signed?.companion))} />
        </div>
        {errors.length > 0 && (
          <Toggle
            label="Sign anyway"
            checked={errors.every(isAccepted)}
            onChange={(isOn) => setAccepted(isOn ? errors : [])}
          />
        )}
      </SignedToken>
      {signed?.companion && companion && (
        <SignedToken
          title={`${capitalise(type.companion?.label ?? '')}’s token`}
          testId="companion-token"
          type={type}
          token={companion}
          draft={signed.companion.draft}
          keyInput={keyInput}
        />
      )}
      <Panel title="On your server">
        <Hint>
          This page is for testing. Production tokens belong on a server, where the key stays out of browsers.
        </Hint>
        <Disclosure title="Server code for this token">
          {signed && <ServerCode type={type} signing={signed.main} reading={signed.reading} keyInput={keyInput} />}
        </Disclosure>
      </Panel>
      {type.oauth && (
        <OAuthSteps type={type} oauth={type.oauth} signing={signed?.main} portalEntry={portalEntry} token={token} />
      )}
      {portalEntry && !type.oauth && (type.key.portal ?? isFreeForm(type)) && (
        <Panel title="What the verifier needs">
          <PortalKey type={type} entry={portalEntry} />
        </Panel>
      )}
    </>
  );
}
