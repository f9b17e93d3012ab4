import Button from '@mui/material/Button';
import { Panel } from '@/components/Panel';
import { PolicyExplanation } from '@/components/PolicyExplanation';
import { pretty } from '@/core/basics/json';
import type { Report } from '@/core/inspect/report';
import { roleToText } from '@/core/policy/policy';
import { openPolicy } from '@/store/policy-form';

export function TokenPolicy({ type, token }: Pick<Report, 'type' | 'token'>) {
  const rule = type.claims.find(({ kind }) => kind === 'policy');
  if (!rule || !token.payload.isWhole) return null;
  const { [rule.name]: policy, role } = token.payload.object;
  const open = policy !== undefined && (
    <Button onClick={() => openPolicy({ policy: pretty(policy), role: roleToText(role) })}>
      Open in the policy editor
    </Button>
  );
  return (
    <Panel title="What the policy allows" actions={open}>
      <PolicyExplanation policy={policy} role={role} />
    </Panel>
  );
}
