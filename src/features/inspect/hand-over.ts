import type { FindingAction } from '@/components/Findings';
import type { Report } from '@/core/inspect/report';
import type { KeyInput } from '@/core/keys/key-reading';
import { stripSecret } from '@/core/keys/secret';
import type { Finding } from '@/core/vocabulary/finding';
import type { Fix } from '@/core/vocabulary/fix';
import { INSPECT, KEYS, openWithKey } from '@/store/navigation';
import { setKey, updateInspector } from '@/store/workspace';

export function answer(fix: Fix, report: Report, key: KeyInput): void {
  if (fix.kind === 'read-secret') setKey(INSPECT, { ...key, encoding: fix.encoding });
  else void import('./open-form').then(({ fixIt }) => fixIt(report, key, fix));
}

/** The fixes that the inspector applies in one click. The others go through "Fix it". */
export function actionFor({ fix, action }: Finding, pasted: string, key: KeyInput): FindingAction | undefined {
  if (fix?.kind === 'read-secret')
    return {
      label: `Read the secret as ${fix.encoding}`,
      run: () => setKey(INSPECT, { ...key, encoding: fix.encoding }),
    };
  if (fix?.kind === 'strip-secret')
    return {
      label: `Remove the ${fix.stray}`,
      run: () => setKey(INSPECT, { ...key, text: stripSecret(key.text, fix.stray) }),
    };
  if (action?.kind === 'use-type')
    return { label: `Check as ${action.name}`, run: () => updateInspector({ typeId: action.type }) };
  if (!action) return undefined;
  return action.page === 'keys'
    ? { label: 'Open it on the Keys page', run: () => openWithKey(KEYS, { text: pasted }) }
    : {
        label: 'Open it in the policy editor',
        run: () =>
          void import('@/store/policy-form').then(({ openPolicy }) => openPolicy({ policy: pasted, role: '' })),
      };
}
