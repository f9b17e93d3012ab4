import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Table from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableRow from '@mui/material/TableRow';
import { Badge } from '@/components/Badge';
import { Field } from '@/components/Field';
import { Panel } from '@/components/Panel';
import { Columns, Hint } from '@/components/layout';
import { valueAsText, type Json } from '@/core/basics/json';
import { capitalise, shorten } from '@/core/basics/words';
import { evaluatePolicy, readItems } from '@/core/policy/evaluate-policy';
import { MAIN_RESOURCES } from '@/core/policy/policy';
import { offerUndo } from '@/store/undo';
import { useText } from '@/store/workspace';
import { exampleItems } from './example-items';

const OUTCOMES = {
  allowed: ['success', 'Allowed'],
  denied: ['error', 'Denied'],
  undocumented: ['warning', 'Not documented'],
} as const;
const MOST_SHOWN = 500;

interface Props {
  policy: Json | undefined;
  role: Json | undefined;
}

function Trial({ resource, policy, role }: Props & { resource: string }) {
  const [text, setText] = useText(`try-${resource}`);
  const { items, fault } = readItems(text);
  function showExample() {
    const example = exampleItems(policy, resource);
    setText(example);
    if (text && text !== example) offerUndo(`The examples replaced your ${resource}.`, () => setText(text));
  }
  return (
    <Stack>
      <Field
        label={`${capitalise(resource)} to try`}
        rows={4}
        actions={<Button onClick={showExample}>Use example {resource}</Button>}
        value={text}
        isInvalid={Boolean(fault)}
        help={fault}
        onChange={setText}
        placeholder={`One object or the API’s list, like { id: '12345', custom_data: { user_id: 'u-17' } }`}
      />
      {items.length > 0 && (
        <Table aria-label={`Outcome for ${resource}`}>
          <TableBody>
            {items.slice(0, MOST_SHOWN).map((item, index) => {
              const { outcome, reason } = evaluatePolicy(policy, role, resource, item);
              const [tone, word] = OUTCOMES[outcome];
              return (
                <TableRow key={index} data-outcome={outcome}>
                  <TableCell component="th" scope="row" style={{ minWidth: '5rem' }}>
                    <code>{shorten(valueAsText(item.id), 30) || `#${index + 1}`}</code>
                  </TableCell>
                  <TableCell>
                    <Badge tone={tone}>{word}</Badge> {reason}
                  </TableCell>
                </TableRow>
              );
            })}
          </TableBody>
        </Table>
      )}
      {items.length > MOST_SHOWN && (
        <Hint>
          These are the first {MOST_SHOWN} of {items.length}.
        </Hint>
      )}
    </Stack>
  );
}

export function TryIt(props: Props) {
  return (
    <Panel title="Try it">
      <Columns isEven>
        {MAIN_RESOURCES.map((resource) => (
          <Trial key={resource} resource={resource} {...props} />
        ))}
      </Columns>
    </Panel>
  );
}
