import Alert from '@mui/material/Alert';
import { useState } from 'react';
import { Disclosure } from '@/components/Disclosure';
import { Panel } from '@/components/Panel';
import { Toggle } from '@/components/Toggle';
import { Hint } from '@/components/layout';
import { onDemand } from '@/components/on-demand';
import { allOf, capitalise } from '@/core/basics/words';
import { cryptoUnavailable, type KeyInput } from '@/core/keys/key-reading';
import { isFreeForm, type FormValues } from '@/core/sign/form';
import { keyLabelOf, labelOf } from '@/core/sign/labels';
import type { Signing } from '@/core/sign/sign-form';
import { ruleFor } from '@/core/token-types/rules-of';
import type { TokenType } from '@/core/token-types/token-type';
import { clauseOf, isError, type Finding } from '@/core/vocabulary/finding';
import type { LiveToken } from './FreshOnCopy';
import { OAuthGuide } from './OAuthGuide';
import { PortalKey, usePortalEntry } from './PortalKey';
import { SignedToken } from './SignedToken';
import { isAbsence, type FieldFindings } from './field-findings';
import { testKeys } from './test-keys';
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

function Status({ type, values, keyInput, byField, isShown, hasMain }: Props & { isShown: boolean; hasMain: boolean }) {
  if (cryptoUnavailable()) return <Hint>Nothing can be signed on a plain HTTP page.</Hint>;
  const errors = [...byField].flatMap(([field, findings]) =>
    findings.filter(isError).map((found) => ({ field, found })),
  );
  // A path that is a field but not a claim is an internal name.
  const clause = ({ code, path }: Finding) =>
    clauseOf({ code, path: path && path in values && !ruleFor(type, path) ? `“${labelOf(type, path)}”` : path });
  const unfilled = errors.filter(({ field, found }) => isAbsence(found) && values[field] === '');
  const faults = [...new Set(errors.filter((error) => !unfilled.includes(error)).map(({ found }) => clause(found)))];
  const wanted = [
    ...(keyInput.text ? [] : [keyLabelOf(type)]),
    ...unfilled.filter(({ field }) => !ruleFor(type, field)?.fingerprint).map(({ field }) => labelOf(type, field)),
  ];
  if (isShown && errors.length > 0)
    return (
      <Alert severity="warning">
        Signed with errors, as you chose: {allOf(errors.map(({ found }) => clause(found)))}.
      </Alert>
    );
  const lead = hasMain && type.companion ? `The ${type.companion.label}’s token is not signed` : 'Not signed';
  if (faults.length > 0)
    return (
      <Alert severity="error">
        {lead}, because {allOf(faults)}.
      </Alert>
    );
  if (wanted.length > 0 && !isShown)
    return <Hint>To get a token, use the example values or fill in {allOf(wanted.map((label) => `“${label}”`))}.</Hint>;
  if (!isShown || !testKeys.has(keyInput.text)) return null;
  return <Alert severity="info">This token is signed with a test key, not with one from your account.</Alert>;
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
      fresh: async () => released((await renew())?.[which]) ?? Promise.reject(new Error('The token has errors.')),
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
          <Status {...props} hasMain={Boolean(token)} isShown={Boolean(token && (companion ?? !signed?.companion))} />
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
      {type.oauth && (
        <OAuthGuide type={type} oauth={type.oauth} signing={signed?.main} portalEntry={portalEntry} token={token} />
      )}
      <Panel title="On your server">
        <Hint>
          This page is for testing. Production tokens belong on a server, where the key stays out of browsers.
        </Hint>
        <Disclosure title="Server code for this token">
          {signed && <ServerCode type={type} signing={signed.main} reading={signed.reading} keyInput={keyInput} />}
        </Disclosure>
      </Panel>
      {portalEntry && !type.oauth && (type.key.portal ?? isFreeForm(type)) && (
        <Panel title="What the verifier needs">
          <PortalKey type={type} entry={portalEntry} />
        </Panel>
      )}
    </>
  );
}
