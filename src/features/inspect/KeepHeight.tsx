import Stack, { type StackProps } from '@mui/material/Stack';
import { useEffect, useLayoutEffect, useRef } from 'react';

const NO_GAP_WHEN_EMPTY = { '&:empty:not([style*="min-height"])': { display: 'none' } };

/** Keeps its last height while its content is being worked out again, so that what is below it does not jump. */
export function KeepHeight({ isPending, ...stack }: StackProps & { isPending: boolean }) {
  const box = useRef<HTMLDivElement>(null);
  const height = useRef(0);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => (height.current = entry?.contentRect.height ?? 0));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (box.current) box.current.style.minHeight = isPending && height.current > 0 ? `${height.current}px` : '';
  }, [isPending]);
  return <Stack ref={box} sx={NO_GAP_WHEN_EMPTY} {...stack} />;
}
