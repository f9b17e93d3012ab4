import { mdiCloseCircle } from '@mdi/js';
import { flushSync } from 'react-dom';
import Button from '@mui/material/Button';
import Chip from '@mui/material/Chip';
import { Icon } from '@/components/Icon';
import { onFirstClick } from '@/components/first-click';
import { Row } from '@/components/layout';
import { shorten } from '@/core/basics/words';
import { replaceInspector } from '@/store/inspector';
import { updateInspector } from '@/store/workspace';
import type { Inspection } from './use-inspection';

const NAMES = { request: 'request', refusal: 'error message' };

/** The control that was pressed goes away, so the focus moves on to `next`, or else to the token field. */
function passFocus(change: () => void, next?: string) {
  flushSync(change);
  const find = (selector: string) => document.querySelector<HTMLElement>(selector);
  ((next ? find(`#understood ${next}`) : null) ?? find('#paste textarea'))?.focus();
}

function Part({ name, what, onRemove }: { name: string; what: string; onRemove?: () => void }) {
  const icon = <Icon path={mdiCloseCircle} titleAccess={`Remove the ${name.toLowerCase()}`} />;
  return (
    <Chip
      size="small"
      label={`${name}: ${shorten(what, 40)}`}
      onDelete={onRemove && onFirstClick(onRemove)}
      deleteIcon={icon}
    />
  );
}

/** What was read out of the paste. A part that was misread can be set aside. */
export function Understood({ inspection }: { inspection: Inspection }) {
  const { input, pasted, hasToken, type, ofSamePaste } = inspection;
  const { text, ignores = [] } = input;
  const { request, refusal } = ofSamePaste?.understood ?? {};
  const ignore = (part: 'request' | 'refusal') => () =>
    passFocus(() => updateInspector({ ignores: [...ignores, part] }), 'button');
  const removeToken = () =>
    passFocus(() =>
      replaceInspector({ text: text.replaceAll(pasted.text, '') }, undefined, 'The token was removed from the text.'),
    );
  return (
    <Row id="understood" role="group" aria-label="Understood">
      {hasToken && type && (
        <Part name="Token" what={type.name} onRemove={text.includes(pasted.text) ? removeToken : undefined} />
      )}
      {request && <Part name="Request" what={request} onRemove={ignore('request')} />}
      {refusal && <Part name="Error message" what={refusal} onRemove={ignore('refusal')} />}
      {ofSamePaste?.working?.isFromPaste && <Part name="Working example" what="taken from the paste" />}
      {ignores.length > 0 && (
        <Button onClick={() => passFocus(() => updateInspector({ ignores: undefined }), '[role=button]')}>
          {' '}
          Read the {ignores.map((part) => NAMES[part]).join(' and the ')} again
        </Button>
      )}
    </Row>
  );
}
