import { useEffect, useState } from 'react';
import { PlainButton, type PlainButtonProps } from './PlainButton';

/** A function gives text that is made at the moment of copying. */
export type Copyable = string | (() => Promise<string>);

export async function copy(source: Copyable): Promise<void> {
  if (typeof source === 'string') return navigator.clipboard.writeText(source);
  // Safari honours the click only if the clipboard is handed the promise at once.
  if (/apple/i.test(navigator.vendor))
    return navigator.clipboard.write([new ClipboardItem({ 'text/plain': source() })]);
  return navigator.clipboard.writeText(await source());
}

export function CopyButton({ text, children = 'Copy', ...button }: PlainButtonProps & { text: Copyable }) {
  const [outcome, setOutcome] = useState('');
  useEffect(() => {
    const timer = outcome ? setTimeout(() => setOutcome(''), 2500) : undefined;
    return () => clearTimeout(timer);
  }, [outcome]);

  const onClick = () =>
    void copy(text).then(
      () => setOutcome('Copied'),
      () => setOutcome('Could not copy: select the text instead'),
    );
  return (
    <span className="row tight">
      <span role="status" className="muted">
        {outcome}
      </span>
      <PlainButton {...button} onClick={onClick}>
        {children}
      </PlainButton>
    </span>
  );
}
