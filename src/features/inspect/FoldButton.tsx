import { mdiChevronDown, mdiChevronUp } from '@mdi/js';
import Button, { type ButtonProps } from '@mui/material/Button';
import { Icon } from '@/components/Icon';

type Props = Omit<ButtonProps, 'onChange'> & { isOpen: boolean; onChange: (isOpen: boolean) => void };

/** Lighter than an accordion, and several fit on one line. */
export const FoldButton = ({ isOpen, onChange, ...button }: Props) => (
  <Button
    color="inherit"
    aria-expanded={isOpen}
    endIcon={<Icon path={isOpen ? mdiChevronUp : mdiChevronDown} />}
    onClick={() => onChange(!isOpen)}
    {...button}
  />
);
