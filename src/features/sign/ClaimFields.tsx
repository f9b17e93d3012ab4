import { useFormContext } from 'react-hook-form';
import { labelOf } from '@/core/sign/labels';
import type { Option } from '@/components/Choice';
import { Disclosure } from '@/components/Disclosure';
import { Toggle } from '@/components/Toggle';
import { Pair } from '@/components/layout';
import { describeChoice } from '@/core/rules/check-value';
import { hasCompanion, WANTS_COMPANION } from '@/core/sign/companion';
import { companionField, fieldOf, fieldRules, type FormValues } from '@/core/sign/form';
import type { ClaimRule, TokenType } from '@/core/token-types/token-type';
import { FormField } from './FormField';
import { HeaderFields } from './HeaderFields';
import { PolicyField } from './PolicyField';

function hintFor({ required, fingerprint }: ClaimRule): string | undefined {
  if (fingerprint) return 'leave empty to compute it from the key';
  return required ? undefined : 'optional';
}

function ClaimField({ rule }: { rule: ClaimRule }) {
  const name = fieldOf(rule);
  const frame = {
    name,
    label: name,
    title: rule.label,
    hint: hintFor(rule),
    help: [rule.help, rule.caution].join(' ').trim(),
  };
  const { choices = [] } = rule;
  if (rule.kind === 'policy') return <PolicyField {...frame} />;
  if (rule.kind === 'object') return <FormField {...frame} rows={3} />;
  if (choices.length < 2 || rule.choicesUnconfirmed)
    return <FormField {...frame} suggestions={rule.choices?.map(({ value }) => String(value))} />;
  const options = choices.map((choice): Option => [String(choice.value), describeChoice(choice)]);
  return <FormField {...frame} options={[['', rule.required ? 'Choose…' : 'Left out'], ...options]} />;
}

function CompanionFields({ type, values }: { type: TokenType; values: FormValues }) {
  const { setValue } = useFormContext<FormValues>();
  const wanted = { ...values, [WANTS_COMPANION]: 'yes' };
  if (!type.companion || !hasCompanion(type, wanted)) return null;
  const { label, ownClaims } = type.companion;
  const isOn = hasCompanion(type, values);
  return (
    <>
      <Toggle
        label={`Make the ${label}’s token too`}
        checked={isOn}
        onChange={(checked) => setValue(WANTS_COMPANION, checked ? 'yes' : '')}
      />
      {isOn && (
        <Pair>
          {ownClaims.map((claim) => (
            <FormField key={claim} name={companionField(claim)} label={labelOf(type, companionField(claim))} />
          ))}
        </Pair>
      )}
    </>
  );
}

/** More optional fields than this are folded away. */
const MOST_OPTIONAL_SHOWN = 4;

export function ClaimFields({ type, values }: { type: TokenType; values: FormValues }) {
  const rules = fieldRules(type);
  const optional = rules.filter(({ required }) => !required);
  const folded = optional.length > MOST_OPTIONAL_SHOWN ? optional : [];
  const fields = (some: ClaimRule[]) => some.map((rule) => <ClaimField key={rule.name} rule={rule} />);
  return (
    <>
      {fields(rules.filter((rule) => !folded.includes(rule)))}
      {folded.length > 0 && (
        <Disclosure title="Optional claims" startsOpen={folded.some((rule) => values[fieldOf(rule)])}>
          {fields(folded)}
        </Disclosure>
      )}
      <HeaderFields type={type} values={values} />
      <CompanionFields type={type} values={values} />
    </>
  );
}
