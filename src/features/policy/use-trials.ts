import { useMemo, useState } from 'react';
import { stringify } from '@/core/basics/json';
import { readItems } from '@/core/policy/evaluate-policy';
import { tryPolicy, type Access } from '@/core/policy/try-policy';
import { useText } from '@/store/workspace';

function useList(resource: string) {
  const [text, setText] = useText(`try-${resource}`);
  return { resource, text, setText, ...useMemo(() => readItems(text), [text]) };
}

const keyOf = ({ policy, role }: Access) => [policy, role].map((part) => part !== undefined && stringify(part)).join();

/** The pasted lists under the policy as it is now, and as it was before the edit. */
export function useTrials(now: Access, isSound: boolean) {
  const lists = [useList('sessions'), useList('devices')];
  const [baseline, setBaseline] = useState({ ...now, isSound });
  const isEdited = keyOf(baseline) !== keyOf(now);
  const compareFromHere = () => setBaseline({ ...now, isSound });
  // The baseline follows the policy until there is a list and a policy without errors. Then only the user moves it.
  const isFixed = baseline.isSound && lists.some(({ text }) => text.trim() !== '');
  if (!isFixed && (isEdited || baseline.isSound !== isSound)) compareFromHere();

  const before = isSound ? baseline : now;
  const trials = lists.map((list) => ({ ...list, ...tryPolicy(now, before, list.resource, list.items) }));
  return { trials, baseline, isSound, isEdited, compareFromHere };
}

export type Trials = ReturnType<typeof useTrials>;
