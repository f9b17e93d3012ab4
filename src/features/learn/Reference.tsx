import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import Stack from '@mui/material/Stack';
import Table from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableHead from '@mui/material/TableHead';
import TableRow from '@mui/material/TableRow';
import type { ReactNode } from 'react';
import { CodeBlock } from '@/components/CodeBlock';
import { Facts } from '@/components/Facts';
import { Panel } from '@/components/Panel';
import { Columns, Hint, PageHeading, Row } from '@/components/layout';
import { entriesFor } from '@/core/diagnosis/look-up';
import { hasForm } from '@/core/token-types/generic';
import { rulesOf } from '@/core/token-types/rules-of';
import type { ClaimRule, TokenType } from '@/core/token-types/token-type';
import { useCatalogue } from '@/store/catalogue';
import { signRoute } from '@/store/navigation';
import { Environments } from './Environments';
import { Parties } from './Parties';
import { VendorErrorCauses } from './VendorErrorCauses';
import { describeNeed, describeValues, factsOf } from './describe-type';

function ClaimRules({ rules }: { rules: ClaimRule[] }) {
  return (
    <Table>
      <TableHead>
        <TableRow>
          <TableCell scope="col" style={{ minWidth: '7.5rem' }}>
            Claim
          </TableCell>
          <TableCell scope="col">Value and meaning</TableCell>
        </TableRow>
      </TableHead>
      <TableBody>
        {rules.map((rule) => (
          <TableRow key={rule.name}>
            <TableCell component="th" scope="row">
              <code data-part="payload">{rule.name}</code>
              <Hint>{describeNeed(rule)}</Hint>
            </TableCell>
            <TableCell>
              {rule.label !== rule.name && <b>{rule.label}.</b>} {describeValues(rule)}
              <Hint>
                {rule.help} {rule.caution}
              </Hint>
            </TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}

/** All of it is derived from the type's definition. */
export function Reference({ type, picker }: { type: TokenType; picker: ReactNode }) {
  const { verifiers, profile } = useCatalogue();
  const errors = entriesFor(type, verifiers);
  const usages = type.usage?.('TOKEN', {});
  return (
    <>
      <PageHeading
        title={type.name}
        action={
          <Row>
            {picker}
            {hasForm(type) && (
              <Button variant="contained" size="medium" href={`#/${signRoute(type.id)}`}>
                Sign one
              </Button>
            )}
          </Row>
        }
      >
        {type.summary} <Link href="#/learn">Back to Learn</Link>
      </PageHeading>
      <Parties {...type.parties} />
      <Columns isEven>
        <Panel title="Claims">
          <ClaimRules rules={type.claims.length > 0 ? type.claims : rulesOf(type)} />
          {type.hasOpenClaims && <Hint>It may have other claims too.</Hint>}
        </Panel>
        <Stack>
          <Panel title="Rules">
            <Facts
              facts={[
                ...factsOf(type),
                [
                  'Source',
                  type.source ? (
                    <Link href={type.source.url} target="_blank" rel="noreferrer">
                      {type.source.label}
                    </Link>
                  ) : (
                    `The profile ${type.vendor}`
                  ),
                ],
              ]}
            />
          </Panel>
          {profile && <Environments type={type} profile={profile} />}
          {usages && (
            <Panel title="Where it goes">
              {usages.map(({ title, text }) => (
                <CodeBlock key={title} title={title} text={text} />
              ))}
            </Panel>
          )}
          {errors.length > 0 && (
            <Panel title={`${type.vendor}’s errors`}>
              {errors.map((error, index) => (
                <VendorErrorCauses key={index} {...error} type={type} />
              ))}
            </Panel>
          )}
        </Stack>
      </Columns>
    </>
  );
}
