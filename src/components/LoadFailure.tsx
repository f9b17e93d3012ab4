import { Notice } from './Notice';
import { PlainButton } from './PlainButton';

export function LoadFailure({ retry }: { retry?: () => void }) {
  if (!retry) return null;
  return (
    <Notice tone="warning" role="alert">
      <span>
        A part of the console could not be loaded. What you typed is still here. Check your connection and try again. If
        that fails, the console may have been updated: copy what you need, and reload.
      </span>
      <span>
        <PlainButton variant="outlined" onClick={retry}>
          Try again
        </PlainButton>
      </span>
    </Notice>
  );
}
