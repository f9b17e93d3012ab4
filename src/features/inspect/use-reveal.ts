import { useEffect, useRef } from 'react';
import { partsThatDiffer } from '@/core/basics/difference';

/** Longer than any word that a phone's keyboard completes. */
const SHORTEST_PASTE = 24;

/**
 * On a phone the result lies under the inputs. This scrolls it into view once a paste has its result, by as little as
 * it can. Typing scrolls nothing, and the focus stays where it is.
 */
export function useReveal(text: string, isPending: boolean) {
  const result = useRef<HTMLDivElement>(null);
  const before = useRef(text);
  const isDue = useRef(false);
  useEffect(() => {
    const focused = document.activeElement;
    const isInField = focused instanceof HTMLTextAreaElement;
    if (text !== before.current) {
      const [, [, added = '']] = partsThatDiffer(before.current, text);
      isDue.current = added.length >= SHORTEST_PASTE && (isInField || before.current === '');
      before.current = text;
    }
    if (isPending || !isDue.current) return;
    isDue.current = false;
    const hasMovedOn = isInField && !focused.closest('#paste');
    const isUnderInputs = (result.current?.getBoundingClientRect().left ?? 0) < innerWidth / 4;
    if (isUnderInputs && !hasMovedOn) result.current?.scrollIntoView({ block: 'nearest' });
  }, [text, isPending]);
  return result;
}
