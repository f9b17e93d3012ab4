import { useSyncExternalStore } from 'react';

export const currentSecond = (): number => Math.floor(Date.now() / 1000);

function everySecond(notify: () => void) {
  const timer = setInterval(notify, 1000);
  return () => clearInterval(timer);
}

/** Seconds since the epoch, read afresh at every render, so that a token signed a moment ago is never in the future. */
export const useNow = (): number => useSyncExternalStore(everySecond, currentSecond);
