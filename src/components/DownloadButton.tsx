import { mdiTrayArrowDown } from '@mdi/js';
import Button, { type ButtonProps } from '@mui/material/Button';
import IconButton from '@mui/material/IconButton';
import { download } from './download';
import { Icon } from './Icon';

const ICON = <Icon path={mdiTrayArrowDown} />;

/** With no words of its own it is an icon, named by its `title`. */
export function DownloadButton({ name, text, ...button }: ButtonProps & { name: string; text: string }) {
  const onClick: ButtonProps['onClick'] = (event) => {
    download(name, text);
    button.onClick?.(event);
  };
  const props = { ...button, onClick };
  return button.children ? <Button {...props} startIcon={ICON} /> : <IconButton {...props}>{ICON}</IconButton>;
}
