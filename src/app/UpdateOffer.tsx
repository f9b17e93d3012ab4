import { useEffect, useState } from 'react';
import { Notice } from '@/components/Notice';
import { PlainButton } from '@/components/PlainButton';
import { whenIdle } from '@/components/when-idle';

export function UpdateOffer() {
  const [update, setUpdate] = useState<() => void>();
  useEffect(() => {
    if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
    whenIdle(async () => (await import('./updates')).watchForUpdates((offered) => setUpdate(() => offered)));
  }, []);
  if (!update) return null;
  return (
    <Notice tone="info" role="status">
      <div className="row spread">
        <span>
          A new version is ready. Updating reloads this tab, which clears what you have entered. Presets stay.
        </span>
        <span className="row">
          <PlainButton variant="outlined" onClick={update}>
            Update now
          </PlainButton>
          <PlainButton onClick={() => setUpdate(undefined)}>Later</PlainButton>
        </span>
      </div>
    </Notice>
  );
}
