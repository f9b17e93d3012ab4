import Button from '@mui/material/Button';
import { useState } from 'react';
import { useFormContext } from 'react-hook-form';
import { onFirstClick } from '@/components/first-click';
import { allOf } from '@/core/basics/words';
import { cryptoUnavailable } from '@/core/keys/key-reading';
import { makeExample } from '@/core/sign/example';
import { fieldOf, fieldRules, type FormValues } from '@/core/sign/form';
import type { TokenType } from '@/core/token-types/token-type';
import { signRoute } from '@/store/navigation';
import { showToast } from '@/store/toast';
import { offerUndo } from '@/store/undo';
import { NO_KEY_INPUT, setKey, useWorkspace } from '@/store/workspace';
import { testKeys } from './test-keys';

const FILLED = 'The form now has test values and a test key.';

export function ExampleButton({ type }: { type: TokenType }) {
  const form = useFormContext<FormValues>();
  const [isBusy, setBusy] = useState(false);
  const place = signRoute(type.id);

  async function fill() {
    if (isBusy) return;
    setBusy(true);
    const example = await makeExample(type).catch(() => undefined);
    setBusy(false);
    if (!example) return showToast('This browser cannot make a test key for this type.');
    const typed = form.getValues();
    const key = useWorkspace.getState().keys[place] ?? NO_KEY_INPUT;
    // A policy belongs to the policy editor too, and people come from there to sign it.
    const policy = typed.policy ? { policy: typed.policy, role: typed.role ?? '' } : undefined;
    testKeys.add(example.key.text);
    setKey(place, { ...example.key, origin: 'example' });
    form.reset({ ...typed, ...example.values, ...policy });
    const left = fieldRules(type).filter((rule) => type.isTeams && rule.required && !example.values[fieldOf(rule)]);
    const rest = left.length > 0 ? ` Fill in ${allOf(left.map(({ label }) => `“${label}”`))} yourself.` : '';
    offerUndo(FILLED + rest, () => {
      setKey(place, key);
      form.reset(typed);
    });
  }

  return (
    <Button variant="outlined" disabled={Boolean(cryptoUnavailable())} onClick={onFirstClick(fill)}>
      Use example values
    </Button>
  );
}
