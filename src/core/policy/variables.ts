import { isObject, show, type Json } from '../basics/json';
import { allOf, wordsOf } from '../basics/words';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import { quote, quotePlain } from '../vocabulary/phrase';
import { isPlaceholder } from '../vocabulary/placeholders';
import type { PolicyReading } from './read-policy';

/** A value that differs for each agent. A policy's text spells it "{{name=sample}}". */
export interface Variable {
  name: string;
  sample: string;
}

export interface PlacedVariable extends Variable {
  path: string[];
}

const messages = defineMessages('policy-variable', {
  badName: {
    code: 'claim-placeholder',
    message: '{{path}} is a variable named {{name}}, which cannot be a parameter’s name.',
    remedy: 'Start with a letter, and use up to 40 letters, digits and underscores, like userId.',
  },
  noSample: {
    code: 'claim-placeholder',
    message: '{{path}} is the variable {{name}}, which has no sample.',
    remedy: 'Give it a sample to try and sign with. In JSON that is {{example}}.',
  },
  placeholderSample: {
    code: 'claim-placeholder',
    message: 'The sample of {{name}} is {{sample}}, which looks like a placeholder itself.',
    remedy: 'Use a value that one of your devices or sessions has.',
  },
  twoSamples: {
    code: 'claim-placeholder',
    message: 'The variable {{name}} has two samples, {{first}} and {{sample}}.',
    remedy: 'Use one sample in both places, or give one of them another name.',
  },
  twoSpellings: {
    code: 'claim-placeholder',
    message: 'The variables {{first}} and {{name}} would be one parameter in some languages.',
    remedy: 'Spell them the same, or give one of them another name.',
  },
});

export const writeVariable = ({ name, sample }: Variable): string => `{{${name}=${sample}}}`;

/** The variable that a whole value spells, be it a usable one or not. */
export function readVariable(value: Json | undefined): Variable | undefined {
  const [, name, sample = ''] = (typeof value === 'string' && /^\{\{([^{}=]*)(?:=(.*))?\}\}$/s.exec(value)) || [];
  // Two variables in one text are not one with a long sample.
  const close = sample.indexOf('}}');
  return name === undefined || (close >= 0 && sample.includes('{{', close)) ? undefined : { name, sample };
}

export const isVariableName = (name: string): boolean => /^[A-Za-z]\w{0,39}$/.test(name);

/** Lists are left alone: nothing in one differs by agent. */
export function mapVariables(value: Json, change: (variable: PlacedVariable) => string | undefined): Json {
  function visit(inner: Json, path: string[]): Json {
    if (isObject(inner))
      return Object.fromEntries(Object.entries(inner).map(([name, item]) => [name, visit(item, [...path, name])]));
    const variable = path.length > 0 ? readVariable(inner) : undefined;
    return (variable && change({ ...variable, path })) ?? inner;
  }
  return visit(value, []);
}

const spelling = (name: string) => name.replaceAll('_', '').toLowerCase();

function faultOf({ name, sample, path: names }: PlacedVariable, first: Variable | undefined): Finding | undefined {
  const path = names.join('.');
  if (!isVariableName(name)) return messages.badName({ path, name: quotePlain(name) }, { path });
  if (sample.trim() === '') {
    const example = quotePlain(writeVariable({ name, sample: 'u-17' }));
    return messages.noSample({ path, name, example }, { path });
  }
  if (isPlaceholder(sample)) return messages.placeholderSample({ name, sample: quote(sample) }, { path });
  if (first && first.name !== name) return messages.twoSpellings({ first: first.name, name }, { path });
  if (!first || first.sample === sample) return undefined;
  return messages.twoSamples({ name, first: quote(first.sample), sample: quote(sample) }, { path });
}

export interface SampledReading extends PolicyReading {
  variables: PlacedVariable[];
}

const MOST_FAULTS = 20;

/** Puts each sound variable's sample in its place. A token has no variables: there they are unfilled placeholders. */
export function withSamples(reading: PolicyReading): SampledReading {
  if (reading.policy === undefined || reading.hasOtherClaims) return { ...reading, variables: [] };
  const variables: PlacedVariable[] = [];
  const faults: Finding[] = [];
  const firsts = new Map<string, Variable>();
  const policy = mapVariables(reading.policy, (variable) => {
    const fault = faultOf(variable, firsts.get(spelling(variable.name)));
    if (fault) return void faults.push(fault);
    firsts.set(spelling(variable.name), variable);
    variables.push(variable);
    return variable.sample;
  });
  return { ...reading, policy, variables, findings: [...reading.findings, ...faults.slice(0, MOST_FAULTS)] };
}

/** `user_id` gives `userId`. */
export function suggestName(about: string): string {
  const name = wordsOf(about).replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());
  return isVariableName(name) ? name : 'value';
}

/** As in: the sample "u-17" for userId. */
export function describeSamples(variables: Variable[]): string {
  const each = [...new Set(variables.map(({ name, sample }) => `${show(sample)} for ${name}`))];
  return `the sample${each.length > 1 ? 's' : ''} ${allOf(each)}`;
}
