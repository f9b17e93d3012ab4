import { Workbox } from 'workbox-window';

const HOUR = 3_600_000;

/** Keeps the console for offline use. `offer` gets the way to switch to a newer version, which reloads this tab only. */
export async function watchForUpdates(offer: (update: () => void) => void): Promise<void> {
  const workbox = new Workbox('./sw.js');
  const reload = () => location.reload();
  workbox.addEventListener('waiting', () =>
    offer(() => {
      workbox.addEventListener('controlling', reload);
      workbox.messageSkipWaiting();
    }),
  );
  // Another tab took the update, so all that is left for this one is to reload.
  let isControlled = navigator.serviceWorker.controller !== null;
  workbox.addEventListener('controlling', () => {
    if (isControlled) offer(reload);
    isControlled = true;
  });
  await workbox.register();
  setInterval(() => void workbox.update().catch(() => undefined), HOUR);
}
