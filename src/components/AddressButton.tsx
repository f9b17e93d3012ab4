import Button, { type ButtonProps } from '@mui/material/Button';

interface Props extends Pick<ButtonProps, 'disabled' | 'onClick'> {
  action: string;
  address: string;
}

/** A button that makes a request. It shows the address as it will be asked for, so that a look-alike letter shows. */
export const AddressButton = ({ action, address, ...button }: Props) => (
  <Button {...button} variant="outlined" sx={{ display: 'block', textAlign: 'left', overflowWrap: 'anywhere' }}>
    {action}{' '}
    <code style={{ display: 'block', fontWeight: 400 }}>{URL.canParse(address) ? new URL(address).href : address}</code>
  </Button>
);
