import Button from '@mui/material/Button';
import { Panel } from '@/components/Panel';
import { rulesOf } from '@/core/token-types/all-types';
import type { ClaimRule, TokenType } from '@/core/token-types/token-type';
import { signRoute } from '@/store/navigation';
import { describeValues, factsOf } from './describe-type';
import { Parties } from './Parties';
import { VendorErrorCauses } from './VendorErrorCauses';

function ClaimRules({ rules }: { rules: ClaimRule[] }) {
  return (
    <table>
      <thead>
        <tr>
          <th scope="col" style={{ minWidth: '7.5rem' }}>
            Claim
          </th>
          <th scope="col">Value and meaning</th>
        </tr>
      </thead>
      <tbody>
        {rules.map((rule) => (
          <tr key={rule.name}>
            <th scope="row">
              <code data-part="payload">{rule.name}</code>
              <div className="muted" style={{ fontWeight: 400 }}>
                {rule.required ? 'required' : 'optional'}
              </div>
            </th>
            <td>
              {describeValues(rule)}
              <div className="muted">{rule.help}</div>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** All of it is derived from the type's definition. */
export function Reference({ type }: { type: TokenType }) {
  const usages = type.usage?.('TOKEN', {});
  return (
    <>
      <div className="row spread">
        <div>
          <h1>{type.name}</h1>
          <p className="muted">
            {type.summary} <a href="#/learn">Back to Learn</a>
          </p>
        </div>
        {!type.key.isIssuerOnly && (
          <Button variant="contained" href={`#/${signRoute(type.id)}`}>
            Sign one
          </Button>
        )}
      </div>
      <Parties {...type.parties} />
      <div className="columns even">
        <Panel title="Claims">
          <ClaimRules rules={type.claims.length > 0 ? type.claims : rulesOf(type)} />
          {type.hasOpenClaims && <p className="muted">It may hold other claims too.</p>}
        </Panel>
        <div className="stack">
          <Panel title="Rules">
            <dl className="facts">
              {factsOf(type).map(([name, text]) => (
                <div key={name}>
                  <dt>{name}</dt>
                  <dd>{text}</dd>
                </div>
              ))}
              <div>
                <dt>Source</dt>
                <dd>
                  <a href={type.source.url} target="_blank" rel="noreferrer">
                    {type.source.label}
                  </a>
                </dd>
              </div>
            </dl>
          </Panel>
          {usages && (
            <Panel title="Where it goes">
              {usages.map(({ title, text }) => (
                <figure key={title} className="stack tight">
                  <figcaption>{title}</figcaption>
                  <pre className="code" tabIndex={0}>
                    {text}
                  </pre>
                </figure>
              ))}
            </Panel>
          )}
          {type.vendorErrors && (
            <Panel title={`${type.vendor}’s errors`}>
              {type.vendorErrors.map((error) => (
                <VendorErrorCauses key={error.code} type={type} error={error} />
              ))}
            </Panel>
          )}
        </div>
      </div>
    </>
  );
}
