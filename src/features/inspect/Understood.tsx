import Button from '@mui/material/Button';
import Chip from '@mui/material/Chip';
import { mdiCloseCircle } from '@mdi/js';
import { onFirstClick } from '@/components/first-click';
import { Icon } from '@/components/Icon';
import { Row } from '@/components/layout';
import { shorten } from '@/core/basics/words';
import type { InspectorInput } from '@/core/inspect/given';
import type { Report } from '@/core/inspect/report';
import { replaceInspector } from '@/store/inspector';
import { updateInspector } from '@/store/workspace';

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
export function Understood({ input, report }: { input: InspectorInput; report: Report }) {
  const { text, ignores = [] } = input;
  const { request, refusal } = report.understood ?? {};
  const ignore = (part: 'request' | 'refusal') => () => updateInspector({ ignores: [...ignores, part] });
  const removeToken = () =>
    replaceInspector(
      { text: text.replaceAll(report.pasted.text, '') },
      undefined,
      'The token was taken out of the text.',
    );
  return (
    <Row role="group" aria-label="Understood">
      {report.hasToken && (
        <Part
          name="Token"
          what={report.type.name}
          onRemove={text.includes(report.pasted.text) ? removeToken : undefined}
        />
      )}
      {request && <Part name="Request" what={request} onRemove={ignore('request')} />}
      {refusal && <Part name="Refusal" what={refusal} onRemove={ignore('refusal')} />}
      {ignores.length > 0 && (
        <Button onClick={() => updateInspector({ ignores: undefined })}>
          Read the {ignores.join(' and the ')} again
        </Button>
      )}
    </Row>
  );
}
