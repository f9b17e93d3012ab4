import { useEffect, type RefObject } from 'react';
import type { Showing } from '@/store/sandbox';

const GAP = 16;
const USER_ACTS = ['wheel', 'touchmove', 'pointerdown', 'keydown'];

function scrollUnder(bar: HTMLElement, target: string): void {
  const boxes = [...document.querySelectorAll(`main :is(${target})`)]
    .map((element) => element.getBoundingClientRect())
    .filter(({ height }) => height > 0);
  if (boxes.length === 0) return;
  const top = Math.min(...boxes.map((box) => box.top));
  const bottom = Math.max(...boxes.map((box) => box.bottom));
  if (top >= bar.getBoundingClientRect().bottom && bottom <= innerHeight) return;

  const spare = innerHeight - bar.offsetHeight - (bottom - top);
  scrollTo({
    top: scrollY + top - bar.offsetHeight - Math.max(GAP, spare / 2),
    behavior: matchMedia('(prefers-reduced-motion: reduce)').matches ? 'instant' : 'smooth',
  });
}

/** Keeps the target in view below the bar while its page loads and settles, until the user takes over. */
export function useSpotlight(bar: RefObject<HTMLElement | null>, showing: Showing): void {
  useEffect(() => {
    let frame = 0;
    function follow() {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => {
        if (!bar.current) return;
        // The bar must not cover a field that gets the focus, either.
        document.documentElement.style.scrollPaddingTop = `${bar.current.offsetHeight + GAP}px`;
        scrollUnder(bar.current, showing.target);
      });
    }
    const observer = new MutationObserver(follow);
    function stop() {
      observer.disconnect();
      cancelAnimationFrame(frame);
      for (const act of USER_ACTS) removeEventListener(act, stop);
    }

    observer.observe(document.body, { childList: true, subtree: true });
    for (const act of USER_ACTS) addEventListener(act, stop, { passive: true });
    follow();
    return () => {
      stop();
      document.documentElement.style.scrollPaddingTop = '';
    };
  }, [bar, showing]);
}
