import MuiButton, { type ButtonProps } from '@mui/material/Button';
import { memo } from 'react';
import { useStableHandler } from './hooks/use-stable-handler';

const MemoisedButton = memo(MuiButton);

/** MUI's button, which is slow to render, rendered again only when its look changes. For what a paste updates. */
export function Button({ onClick, ...button }: ButtonProps) {
  return <MemoisedButton {...button} onClick={useStableHandler(onClick)} />;
}
