import { Disclosure } from '@/components/Disclosure';
import { KeyField } from '@/components/KeyField';
import { onDemand } from '@/components/on-demand';
import { Panel } from '@/components/Panel';
import type { KeyInput } from '@/core/keys/key-reading';
import { typeById } from '@/core/token-types/all-types';
import { INSPECT } from '@/store/navigation';
import type { InspectorInput } from '@/store/workspace';
import { Circumstances } from './Circumstances';
import { DecodedJson } from './DecodedJson';
import styles from './Inspector.module.css';
import { InspectReport } from './InspectReport';
import { TokenField } from './TokenField';
import { useInspection } from './use-inspection';

const FetchKeySet = onDemand(async () => (await import('@/components/FetchKeySet')).FetchKeySet);

export function Inspector({ input, keyInput }: { input: InspectorInput; keyInput: KeyInput }) {
  const inspection = useInspection(input, keyInput);
  const { paste, report, time, reading } = inspection;
  const type = report?.type ?? typeById(input.typeId);
  return (
    <div className={`columns ${styles.page}`}>
      <h1 className="unseen">Inspect a token</h1>
      <Panel>
        <TokenField input={input} tokens={paste.tokens} />
        {report && <Circumstances input={input} report={report} time={time} />}
        <KeyField
          place={INSPECT}
          reading={reading}
          defaultEncoding={type?.key.encoding ?? 'text'}
          placeholder="Optional: a secret, a PEM key, a certificate, a JWK or a JWKS"
        />
        <Disclosure title="Fetch a key set">
          <FetchKeySet place={INSPECT} />
        </Disclosure>
      </Panel>
      <InspectReport inspection={inspection} />
      {report && <DecodedJson token={report.token} />}
    </div>
  );
}
