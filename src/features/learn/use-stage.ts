import { useState } from 'react';
import { cryptoUnavailable, type KeyInput } from '@/core/keys/key-reading';
import { enterSandbox, useSandbox, type Scene, type Showing } from '@/store/sandbox';
import { makeSpecimen, type Exhibit } from './exhibits';
import { pushEntry, rememberWayOut } from './sandbox-history';
import { inInspector, newTourSecret, TOUR_STEPS } from './tour-steps';

let tourSecret: KeyInput | undefined;
let latestRequest = 0;

function open({ route, inputs }: Scene, showing: Showing): void {
  rememberWayOut();
  enterSandbox(inputs, showing);
  pushEntry(route, () => {
    if (useSandbox.getState().showing !== showing) enterSandbox(inputs, showing);
  });
}

/** Puts a tour step or an exhibit on the real pages. */
export function useStage() {
  const [retry, setRetry] = useState<() => void>();

  function show(showing: Showing, makeScene: () => Promise<Scene>) {
    const request = (latestRequest += 1);
    const [address, sandbox] = [location.hash, useSandbox.getState()];
    // Making a key takes a moment, in which the user may have moved on.
    const isStillWanted = () =>
      request === latestRequest && address === location.hash && sandbox === useSandbox.getState();
    setRetry(undefined);
    makeScene().then(
      (scene) => isStillWanted() && open(scene, showing),
      () => setRetry(() => () => show(showing, makeScene)),
    );
  }

  function showStep(tourStep: number) {
    const step = TOUR_STEPS[tourStep];
    if (step) show({ tourStep, target: step.target }, async () => step.scene((tourSecret ??= await newTourSecret())));
  }

  const showExhibit = (exhibit: Exhibit) =>
    show({ exhibit: exhibit.title, target: `[data-code="${exhibit.promises}"]` }, async () => {
      const { token, key } = await makeSpecimen(exhibit);
      return inInspector(token, key, exhibit.checkedAs?.id);
    });

  return { retry, isOff: Boolean(cryptoUnavailable()), showStep, showExhibit };
}
