import OutlinedInput from '@mui/material/OutlinedInput';
import { useState } from 'react';
import { CopyButton } from '@/components/CopyButton';
import { PRIVATE_INPUT } from '@/components/Field';
import { Hint, Spread } from '@/components/layout';
import { Modal } from '@/components/Modal';
import { customerReply } from '@/core/report/customer-reply';
import type { ToolProps } from './tool-props';

export function CustomerReply({ report, onClose }: ToolProps) {
  const [text, setText] = useState(() => customerReply(report));
  return (
    <Modal onClose={onClose} title="Reply for the customer" data-testid="customer-reply">
      <Spread sx={{ flexWrap: 'nowrap' }}>
        <Hint>Edit it as you like. It has no key, token or personal value in it.</Hint>
        <CopyButton text={text} title="Copy the reply" />
      </Spread>
      <OutlinedInput
        multiline
        value={text}
        onChange={({ target }) => setText(target.value)}
        inputProps={{ 'aria-label': 'Reply', ...PRIVATE_INPUT }}
      />
    </Modal>
  );
}
