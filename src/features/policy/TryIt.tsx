import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { Field } from '@/components/Field';
import { Panel } from '@/components/Panel';
import { Columns, Hint } from '@/components/layout';
import type { Json } from '@/core/basics/json';
import { capitalise } from '@/core/basics/words';
import { describeSamples, type Variable } from '@/core/policy/variables';
import { offerUndo } from '@/store/undo';
import { exampleItems } from './example-items';
import { OutcomeTable } from './OutcomeTable';
import type { Trials } from './use-trials';

interface Props {
  policy: Json | undefined;
  variables: Variable[];
  trials: Trials['trials'];
}

function List({ resource, text, setText, fault, rows, policy }: Props['trials'][number] & Pick<Props, 'policy'>) {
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
      {rows.length > 0 && <OutcomeTable resource={resource} rows={rows} />}
    </Stack>
  );
}

export function TryIt({ policy, variables, trials }: Props) {
  return (
    <Panel title="Try it">
      <Hint>
        Paste sessions or devices to see who is allowed, and then what an edit changes.
        {variables.length > 0 && ` They are tried with ${describeSamples(variables)}.`}
      </Hint>
      <Columns isEven>
        {trials.map((trial) => (
          <List key={trial.resource} {...trial} policy={policy} />
        ))}
      </Columns>
    </Panel>
  );
}
