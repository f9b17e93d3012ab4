import { mdiChevronDown, mdiChevronUp } from '@mdi/js';
import Button from '@mui/material/Button';
import { memo, useState } from 'react';
import { DecodedJson } from '@/components/DecodedJson';
import { Field } from '@/components/Field';
import { Icon } from '@/components/Icon';
import { KeyField } from '@/components/KeyField';
import { Panel } from '@/components/Panel';
import { Columns, Row } from '@/components/layout';
import { onDemand } from '@/components/on-demand';
import { asText, reindent } from '@/core/basics/json';
import type { Part, Token } from '@/core/token/token';
import { INSPECT } from '@/store/navigation';
import { updateInspector } from '@/store/workspace';
import { InspectReport } from './InspectReport';
import { KeepHeight } from './KeepHeight';
import { TokenField } from './TokenField';
import { WorkingExampleField } from './WorkingExampleField';
import { useInspection, type Inspection } from './use-inspection';

const Circumstances = onDemand(async () => (await import('./Circumstances')).Circumstances, null);
const FetchKeySet = onDemand(async () => (await import('@/components/FetchKeySet')).FetchKeySet);
const FindIssuerKeys = onDemand(async () => (await import('@/components/FindIssuerKeys')).FindIssuerKeys, null);
const Understood = onDemand(async () => (await import('./Understood')).Understood, null);

const KeySetFetcher = memo(function KeySetFetcher() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Row>
        <Button
          color="inherit"
          aria-expanded={isOpen}
          endIcon={<Icon path={isOpen ? mdiChevronUp : mdiChevronDown} />}
          onClick={() => setOpen(!isOpen)}
          sx={{ ml: -1.25 }}
        >
          Fetch a key set
        </Button>
      </Row>
      {isOpen && <FetchKeySet place={INSPECT} />}
    </>
  );
});

const laidOut = ({ text, isJson }: Part) => (isJson ? reindent(text) : text);

const Decoded = memo(function Decoded({ token: { header, payload } }: { token: Token }) {
  if (header.text + payload.text === '') return null;
  return (
    <Panel sx={{ '&&': { mt: 2 } }}>
      <DecodedJson name="header" text={laidOut(header)} />
      <DecodedJson name="payload" text={laidOut(payload)} />
    </Panel>
  );
});

/** The token's issuer, if it may publish the key that verifies it. */
function publishingIssuer({ token: { header, payload }, type, input }: Inspection): string | undefined {
  const issuer = asText(payload.object.iss);
  const hasPublicKey = !/^(?:HS|none)/i.test(asText(header.object.alg) ?? 'none');
  const isCheckable = type && !input.isWithheld && !type.key.isIssuerOnly && !type.key.isInHeader;
  return issuer?.startsWith('https://') && hasPublicKey && isCheckable ? issuer : undefined;
}

export function InspectPage() {
  const inspection = useInspection();
  const { input, pasted, hasToken, token, type, recognised, ofSamePaste, reading, isPending } = inspection;
  const issuer = publishingIssuer(inspection);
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
          <WorkingExampleField inspection={inspection} />
          {pasted.isDetached && (
            <Field
              label="Detached payload"
              rows={3}
              value={input.detachedPayload ?? ''}
              onChange={(detachedPayload) => updateInspector({ detachedPayload })}
              help="The content that was signed, byte for byte. Reports and links hold it as they would hold claims."
            />
          )}
          {hasToken && type && recognised && <Circumstances {...{ inspection, type, recognised }} />}
          <KeyField
            place={INSPECT}
            reading={reading}
            defaultEncoding={type?.key.encoding ?? 'text'}
            placeholder="Optional: a secret, a key, a certificate, a JWKS, or the .env or settings file that holds it"
          />
          {issuer && <FindIssuerKeys key={issuer} issuer={issuer} place={INSPECT} />}
          <KeySetFetcher />
        </Panel>
        <InspectReport inspection={inspection} />
        {hasToken && <Decoded token={token} />}
      </Columns>
    </>
  );
}
