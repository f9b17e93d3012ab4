import { useState } from 'react';
import { CopyButton } from '@/components/CopyButton';
import { Field } from '@/components/Field';
import { Modal } from '@/components/Modal';
import { customerReply } from '@/core/report/customer-reply';
import type { ToolProps } from './tool-props';

export function CustomerReply({ report, onClose }: ToolProps) {
  const [text, setText] = useState(() => customerReply(report));
  return (
    <Modal onClose={onClose} title="Reply for the customer" data-testid="customer-reply">
      <Field
        label="Reply"
        rows={6}
        value={text}
        onChange={setText}
        help="Edit it as you like. It has no key, token or personal value in it."
        actions={<CopyButton text={text} title="Copy the reply" />}
      />
    </Modal>
  );
}
