import { mdiContentCopy } from '@mdi/js';
import Button, { type ButtonProps } from '@mui/material/Button';
import IconButton from '@mui/material/IconButton';
import { sayBesideUndo } from '@/store/undo';
import { Icon } from './Icon';

/** A function gives text that is made at the moment of copying. */
export type Copyable = string | (() => Promise<string>);

export async function copy(source: Copyable): Promise<void> {
  if (typeof source === 'string') return navigator.clipboard.writeText(source);
  // Safari honours the click only if the clipboard is handed the promise at once.
  if (/apple/i.test(navigator.vendor))
    return navigator.clipboard.write([new ClipboardItem({ 'text/plain': source() })]);
  return navigator.clipboard.writeText(await source());
}

const ICON = <Icon path={mdiContentCopy} />;

/** With no words of its own it is an icon, named by its `title`. */
export function CopyButton({ text, ...button }: ButtonProps & { text: Copyable }) {
  const onClick = () =>
    void copy(text).then(
      () => sayBesideUndo('Copied'),
      () => sayBesideUndo('Could not copy: select the text instead'),
    );
  const props = { ...button, onClick };
  return button.children ? <Button {...props} startIcon={ICON} /> : <IconButton {...props}>{ICON}</IconButton>;
}
