import { formatDuration } from '@/core/basics/time';
import { capitalise, oneOf } from '@/core/basics/words';
import { describeChoice, describeKind } from '@/core/rules/check-value';
import type { ClaimRule, Lifetime, TokenType } from '@/core/token-types/token-type';

const sentences = (...all: (string | number | false | undefined)[]) => all.filter(Boolean).join(' ');
const span = (seconds: number) => `${formatDuration(seconds)} (${seconds} s)`;

const COUNTED = {
  now: ' ahead of the verifier’s clock',
  either: '. It is unconfirmed whether that counts from iat or from now',
};

function describeLifetime(lifetime: Lifetime): string {
  const { min, max, from, tolerated, exceptions = [], advisedMax, implied, grace } = lifetime;
  const bounds = sentences(
    min && `At least ${span(min)}.`,
    max && `At most ${span(max)}${from ? COUNTED[from] : ''}.`,
    tolerated && `In practice, a token is rejected only above ${span(tolerated)}.`,
    ...exceptions.map(({ says }) => says),
    advisedMax && `The recommended maximum is ${span(advisedMax)}, but it is not enforced.`,
    implied &&
      (lifetime.isImpliedUsual
        ? `Each server sets its own limit, usually ${span(implied)} after iat.`
        : `It expires ${span(implied)} after iat at the latest.`),
  );
  return sentences(
    bounds || 'No limit is published. Keep it short.',
    grace && `It is still accepted for ${span(grace)} after exp.`,
    lifetime.allowsNoSkew && 'The token is rejected if iat is ahead of the verifier’s clock.',
    lifetime.allowsMilliseconds && 'Times may be in seconds or milliseconds.',
  );
}

function describeHeader({ header, headerRules }: TokenType): string {
  const members = Object.entries(header).map(([name, value]) => {
    const rule = headerRules?.[name];
    return sentences(oneOf([name, ...(rule?.alternatives ?? [])]), value && `"${value}"`, rule && `(${rule.need})`);
  });
  return members.join(', ');
}

export function factsOf(type: TokenType): [string, string][] {
  const { algorithms, doubtfulAlgorithms, key, lifetime, notForApi } = type;
  const marks = type.marks.filter(({ isAgainst }) => !isAgainst);
  const facts: [string, string][] = [
    [
      'Algorithm',
      sentences(
        algorithms.length > 0 && `${oneOf(algorithms)}.`,
        doubtfulAlgorithms && `Unconfirmed: ${doubtfulAlgorithms.reason}`,
      ),
    ],
    ['Header', describeHeader(type)],
    ['What it is for', sentences(notForApi?.message, notForApi?.remedy)],
    ['Key', key.help],
    ['Registering the key', key.portal?.where ?? ''],
    ['Lifetime', describeLifetime(lifetime)],
    [
      'Recognised by',
      marks.length > 0
        ? `${capitalise(marks.map(({ says }) => says).join('; '))}.`
        : 'Nothing in the token shows this type, so choose it yourself in the inspector.',
    ],
  ];
  return facts.filter(([, text]) => text !== '');
}

export function describeNeed({ required, unless, isUnconfirmed }: ClaimRule): string {
  if (!required) return 'optional';
  return unless || isUnconfirmed ? 'usually required' : 'required';
}

export function describeValues(rule: ClaimRule): string {
  if (!rule.choices) return capitalise(rule.rule ?? describeKind(rule));
  return `${oneOf(rule.choices.map(describeChoice))}${rule.choicesUnconfirmed ? ', unconfirmed' : ''}`;
}
