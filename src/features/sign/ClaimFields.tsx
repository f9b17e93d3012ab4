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

function howToWrite({ kind, isBoolean }: ClaimRule): string | undefined {
  if (kind === 'list') return 'Write it like ["one", "two"].';
  return kind === 'object' || (kind === 'json' && !isBoolean) ? 'Write it as JSON.' : undefined;
}

function ClaimField({ rule, isTeams }: { rule: ClaimRule; isTeams?: boolean }) {
  const name = fieldOf(rule);
  const label = isTeams ? rule.name : name;
  const frame = {
    name,
    label,
    title: rule.label === label && isTeams ? undefined : rule.label,
    hint: hintFor(rule),
    help: [rule.help, rule.rule && `It must be ${rule.rule}.`, isTeams && howToWrite(rule), rule.caution]
      .filter(Boolean)
      .join(' '),
  };
  const { choices = [] } = rule;
  if (rule.kind === 'policy') return <PolicyField {...frame} />;
  if (rule.kind === 'object') return <FormField {...frame} rows={3} />;
  const none: Option = ['', rule.required ? 'Choose…' : 'Left out'];
  if (rule.isBoolean) return <FormField {...frame} options={[none, ['true', 'true'], ['false', 'false']]} />;
  if (choices.length < 2 || rule.choicesUnconfirmed)
    return <FormField {...frame} suggestions={rule.choices?.map(({ value }) => String(value))} />;
  const options = choices.map((choice): Option => [String(choice.value), describeChoice(choice)]);
  return <FormField {...frame} options={[none, ...options]} />;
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
  const fields = (some: ClaimRule[]) =>
    some.map((rule) => <ClaimField key={rule.name} rule={rule} isTeams={type.isTeams} />);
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
