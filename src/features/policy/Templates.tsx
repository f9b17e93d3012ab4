import { useRef } from 'react';
import { Choice } from '@/components/Choice';
import { pretty } from '@/core/basics/json';
import { roleToText } from '@/core/policy/policy';
import { POLICY_TEMPLATES } from '@/core/policy/templates';
import { setPolicy } from '@/store/policy-form';
import { showToast } from '@/store/toast';

const TEMPLATE_ROLES = POLICY_TEMPLATES.map(({ role }) => roleToText(role));

export function Templates({ text, role }: { text: string; role: string }) {
  const own = useRef<{ policy: string; role: string }>(undefined);
  const current = POLICY_TEMPLATES.find(({ policy }) => pretty(policy) === text);
  function apply(name: string) {
    const template = POLICY_TEMPLATES.find((candidate) => candidate.name === name);
    if (!template) return;
    const policy = pretty(template.policy);
    // Going from one template to the next keeps the way back to what the user wrote.
    if (!current) own.current = text || role ? { policy: text, role } : undefined;
    const before = own.current;
    if (before) showToast('The template replaced your policy.', () => setPolicy(before));
    // A template’s role belongs with that template’s policy, and would give another one more than it says.
    setPolicy({ policy, role: 'role' in template || TEMPLATE_ROLES.includes(role) ? roleToText(template.role) : role });
  }
  return (
    <Choice
      label="Template"
      value={current?.name ?? ''}
      onChange={apply}
      options={[['', 'Choose…'], ...POLICY_TEMPLATES.map(({ name }) => [name, name] as const)]}
    />
  );
}
