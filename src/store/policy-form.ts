import { initialValues } from '@/core/sign/form';
import { generic } from '@/core/token-types/generic';
import { MAIN_TYPES } from '@/catalogue/main-types';
import { go } from './navigation';
import { setForm, setText, useWorkspace } from './workspace';

/** The policy editor and this type's form edit one and the same policy and role. */
export const POLICY_TYPE = MAIN_TYPES.find(({ claims }) => claims.some(({ kind }) => kind === 'policy')) ?? generic;

/** The name of the text that holds the role as the last pasted token had it. */
export const PASTED_ROLE = 'pasted-role';

export function setPolicy(change: { policy?: string; role?: string }): void {
  setForm(POLICY_TYPE.id, {
    ...initialValues(POLICY_TYPE),
    ...useWorkspace.getState().forms[POLICY_TYPE.id],
    ...change,
  });
}

export function openPolicy(change: { policy: string; role: string }): void {
  setPolicy(change);
  setText(PASTED_ROLE, change.role);
  go('policy');
}
