import { useMemo, useState } from 'react';
import { isObject, pretty, type Json } from '@/core/basics/json';
import { judgeWithSamples } from '@/core/policy/judge-policy';
import { roleFromText, roleToText } from '@/core/policy/policy';
import { readPolicy } from '@/core/policy/read-policy';
import { withSamples } from '@/core/policy/variables';
import { fromVisual, toVisual, type VisualPolicy } from '@/core/policy/visual-policy';
import { PASTED_ROLE, POLICY_TYPE, setPolicy } from '@/store/policy-form';
import { useText, useWorkspace } from '@/store/workspace';

const NEW_POLICY = toVisual({ version: 2 });

/** Keeps the two views in step. The text is the truth; the visual side follows it whenever it can be read. */
export function usePolicy() {
  const form = useWorkspace(({ forms }) => forms[POLICY_TYPE.id]);
  const text = form?.policy ?? '';
  const reading = useMemo(() => readPolicy(text), [text]);
  const { policy, isReadable } = reading;
  const role = roleFromText(form?.role ?? '');
  const findings = judgeWithSamples(reading, role);

  const [pastedRole, setPastedRole] = useText(PASTED_ROLE);

  const visualOfText = isObject(policy) ? toVisual(policy) : undefined;
  const [shown, setShown] = useState({ text, visual: visualOfText ?? NEW_POLICY });
  const isInStep = isReadable && (policy === undefined || isObject(policy));
  if (shown.text !== text && isInStep) setShown({ text, visual: visualOfText ?? NEW_POLICY });

  return {
    text,
    reading,
    sampled: withSamples(reading),
    role,
    findings,
    isInStep,
    visual: shown.visual,
    hasPolicy: shown.visual !== NEW_POLICY,
    setText: (typed: string) => {
      const next = readPolicy(typed);
      // A role that came with a token goes with it. One that the user chose stays.
      const isRoleOfText = next.isOfToken || (next.isReadable && pastedRole === form?.role);
      const nextRole = roleToText(next.role);
      if (isRoleOfText) setPastedRole(nextRole);
      setPolicy({ policy: typed, ...(isRoleOfText && { role: nextRole }) });
    },
    setValue: (value: Json) => setPolicy({ policy: pretty(value) }),
    setVisual: (visual: VisualPolicy) => {
      const written = pretty(fromVisual(visual));
      setShown({ text: written, visual });
      setPolicy({ policy: written });
    },
  };
}
