import { memo, useState } from 'react';
import { Field } from '@/components/Field';
import { KeyField } from '@/components/KeyField';
import { Panel } from '@/components/Panel';
import { Columns, Row } from '@/components/layout';
import { onDemand } from '@/components/on-demand';
import { asText } from '@/core/basics/json';
import { INSPECT } from '@/store/navigation';
import { updateInspector } from '@/store/workspace';
import { Circumstances } from './Circumstances';
import { FoldButton } from './FoldButton';
import { InspectReport } from './InspectReport';
import { KeepHeight } from './KeepHeight';
import { TokenField } from './TokenField';
import { WorkingExampleField } from './WorkingExampleField';
import { useInspection, type Inspection } from './use-inspection';

const FetchKeySet = onDemand(async () => (await import('@/components/FetchKeySet')).FetchKeySet);
const FindIssuerKeys = onDemand(async () => (await import('@/components/FindIssuerKeys')).FindIssuerKeys, null);
const Environment = onDemand(async () => (await import('./Environment')).Environment, null);
const Understood = onDemand(async () => (await import('./Understood')).Understood, null);

const PUBLIC_KEY_ALGORITHM = /^(?:RS|PS|ES|Ed|ECDH|ML-DSA)/;

const KeySetFetcher = memo(function KeySetFetcher() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Row>
        <FoldButton isOpen={isOpen} onChange={setOpen} sx={{ ml: -1.25 }}>
          Fetch a key set
        </FoldButton>
      </Row>
      {isOpen && <FetchKeySet place={INSPECT} />}
    </>
  );
});

/** The token's issuer, if it may publish the key that verifies it. */
function publishingIssuer({ token: { header, payload }, type, input }: Inspection): string | undefined {
  const issuer = asText(payload.object.iss);
  const hasPublicKey = !/^(?:HS|none)/i.test(asText(header.object.alg) ?? 'none');
  const isCheckable = type && !input.isWithheld && !type.key.isIssuerOnly && !type.key.isInHeader;
  return issuer?.startsWith('http') && hasPublicKey && isCheckable ? issuer : undefined;
}

export function InspectPage() {
  const inspection = useInspection();
  const { input, pasted, hasToken, token, type, recognised, ofSamePaste, reading, isPending } = inspection;
  const origin = ofSamePaste?.origin;
  // The profile's word on where the keys are stands above the token's.
  const issuer = origin?.jwksUri || origin?.usesItsKeys ? undefined : publishingIssuer(inspection);
  const algorithm = asText(token.header.object.alg) ?? '';
  const { request, refusal } = ofSamePaste?.understood ?? {};
  return (
    <>
      <h1 className="unseen">Inspect a token</h1>
      <Columns>
        <Panel>
          <TokenField inspection={inspection} />
          <KeepHeight isPending={isPending}>
            {(request ?? refusal ?? input.ignores ?? ofSamePaste?.working?.isFromPaste) && (
              <Understood inspection={inspection} />
            )}
          </KeepHeight>

          {pasted.isDetached && (
            <Field
              label="Detached payload"
              rows={3}
              value={input.detachedPayload ?? ''}
              onChange={(detachedPayload) => updateInspector({ detachedPayload })}
              help="The content that was signed, byte for byte. Reports and links hold it as they would hold claims."
            />
          )}

          <KeyField
            place={INSPECT}
            reading={reading}
            rows={2}
            takesSecret={!PUBLIC_KEY_ALGORITHM.test(algorithm)}
            defaultEncoding={type?.key.encoding ?? 'text'}
            placeholder="Optional: a secret, key, certificate or JWKS, or the settings file that holds it"
          />
          <KeepHeight isPending={isPending}>
            {origin && type && <Environment origin={origin} type={type} chosen={input.environment} />}
          </KeepHeight>
          {issuer && <FindIssuerKeys key={issuer} issuer={issuer} place={INSPECT} />}
          {!algorithm.startsWith('HS') && !origin?.jwksUri && <KeySetFetcher />}
          {hasToken && type && recognised && <Circumstances {...{ inspection, type, recognised }} />}
          <WorkingExampleField inspection={inspection} />
        </Panel>
        <InspectReport inspection={inspection} />
      </Columns>
    </>
  );
}
