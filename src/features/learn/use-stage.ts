import { useState } from 'react';
import { cryptoUnavailable, type KeyInput } from '@/core/keys/key-reading';
import { enterSandbox, useSandbox, type Scene, type Showing } from '@/store/sandbox';
import { makeSpecimen, type Exhibit } from './exhibits';
import { inInspector, newTourSecret, TOUR_STEPS } from './tour-steps';

let tourSecret: KeyInput | undefined;
let latestRequest = 0;

/** Puts a tour step or an exhibit on the real pages. */
export function useStage() {
  const [retry, setRetry] = useState<() => void>();

  function show(showing: Showing, makeScene: () => Promise<Scene | undefined>) {
    const request = (latestRequest += 1);
    const [address, sandbox] = [location.hash, useSandbox.getState()];
    // Making a key takes a moment, in which the user may have moved on.
    const isStillWanted = () =>
      request === latestRequest && address === location.hash && sandbox === useSandbox.getState();
    setRetry(undefined);
    makeScene().then(
      (scene) => scene && isStillWanted() && enterSandbox(scene, showing),
      () => setRetry(() => () => show(showing, makeScene)),
    );
  }

  return {
    retry,
    isOff: Boolean(cryptoUnavailable()),
    showStep: (tourStep: number) =>
      show({ tourStep }, async () => TOUR_STEPS[tourStep]?.scene((tourSecret ??= await newTourSecret()))),
    showExhibit: (exhibit: Exhibit) =>
      show({ exhibit: exhibit.title }, async () => {
        const { token, key } = await makeSpecimen(exhibit);
        return inInspector(token, key, exhibit.checkedAs?.id);
      }),
  };
}
