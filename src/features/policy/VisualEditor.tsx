import Button from '@mui/material/Button';
import { useState } from 'react';
import { type Option, Choice } from '@/components/Choice';
import { Field } from '@/components/Field';
import { Row, Hint } from '@/components/layout';
import { show, valueAsText, type Json } from '@/core/basics/json';
import { doubtAboutOmitted } from '@/core/policy/explain-policy';
import { roleToText, VERSION_3_RESOURCES } from '@/core/policy/policy';
import { noAccess, withSample, type VisualPolicy } from '@/core/policy/visual-policy';
import { describeChoice } from '@/core/rules/check-value';
import { ruleFor } from '@/core/token-types/rules-of';
import { POLICY_TYPE, setPolicy } from '@/store/policy-form';
import { ResourceEditor } from './ResourceEditor';

const VERSIONS: Option[] = [
  ['2', '2'],
  ['3', '3'],
];
const ROLES: Option[] = [
  ['', 'Left out'],
  ...(ruleFor(POLICY_TYPE, 'role')?.choices ?? []).map((choice): Option => [
    String(choice.value),
    describeChoice(choice),
  ]),
];

function AddResource({ visual, onChange }: Pick<Props, 'visual' | 'onChange'>) {
  const [typed, setTyped] = useState('');
  const name = typed.trim();
  const isTaken = (candidate: string) =>
    candidate === 'version' || visual.resources.some((resource) => resource.name === candidate);
  function add() {
    onChange({ ...visual, resources: [...visual.resources, { ...noAccess(name), access: 'all' }] });
    setTyped('');
  }
  return (
    <Field
      label="Another resource"
      value={typed}
      onChange={setTyped}
      suggestions={VERSION_3_RESOURCES.filter((known) => !isTaken(known))}
      help="The vendor’s examples use push and features."
      actions={
        <Button disabled={name === '' || isTaken(name)} onClick={add}>
          Add the resource
        </Button>
      }
    />
  );
}

interface Props {
  visual: VisualPolicy;
  hasPolicy: boolean;
  role: Json | undefined;
  onChange: (visual: VisualPolicy) => void;
}

export function VisualEditor({ visual, hasPolicy, role, onChange }: Props) {
  const { version, resources, kept } = visual;
  const isKnown = version === 2 || version === 3;
  const omittedLabel = version === 3 && doubtAboutOmitted(version, role) ? 'Role’s default' : 'No access';
  return (
    <>
      <Row>
        <Choice
          label="Version"
          value={isKnown ? valueAsText(version) : ''}
          options={isKnown ? VERSIONS : [['', version === undefined ? 'None' : show(version)], ...VERSIONS]}
          onChange={(chosen) => onChange({ ...visual, version: Number(chosen) })}
        />
        {(version === 3 || role !== undefined) && (
          <Choice
            label="Role"
            value={roleToText(role)}
            options={ROLES}
            onChange={(chosen) => setPolicy({ role: chosen })}
          />
        )}
      </Row>
      <Hint>
        The vendor’s current page shows version 3, which adds custom roles, more resources and permissions. Version 2 is
        the default here, and is fully supported.
      </Hint>
      {resources.map((resource, index) => (
        <ResourceEditor
          key={resource.name}
          resource={resource}
          hasPolicy={hasPolicy}
          hasPermissions={version === 3}
          omittedLabel={omittedLabel}
          onSample={(variable) => onChange(withSample(visual, variable))}
          onChange={(changed) => onChange({ ...visual, resources: resources.with(index, changed) })}
        />
      ))}
      {version === 3 && <AddResource visual={visual} onChange={onChange} />}
      {Object.keys(kept).length > 0 && (
        <Hint>
          Also kept, and editable in the JSON: <code>{show(kept)}</code>
        </Hint>
      )}
    </>
  );
}
