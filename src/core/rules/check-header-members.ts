import { asText, type Json, type JsonObject } from '../basics/json';
import type { HeaderRule, TokenType } from '../token-types/token-type';
import { defineMessages } from '../vocabulary/define-messages';
import { signAgain, type Finding } from '../vocabulary/finding';
import { orList, phrase, quote, type Phrase } from '../vocabulary/phrase';

const DIFFERS = { code: 'header-differs', remedy: 'Set {{name}} to "{{wanted}}".' } as const;
const MISSING = {
  message: 'The header has no {{names}}. {{vendor}} requires one.',
  remedy: 'Add {{name}}. {{help}}',
} as const;

const messages = defineMessages('header-members', {
  required: { ...DIFFERS, message: '{{given}} {{vendor}} requires "{{name}}": "{{wanted}}".', severity: 'error' },
  documented: {
    ...DIFFERS,
    message: '{{given}} {{vendor}} documents "{{name}}": "{{wanted}}", and does not say whether it insists.',
    certainty: 'unconfirmed',
  },
  missing: { ...MISSING, code: 'claim-missing' },
  kidRequired: { ...MISSING, code: 'kid-missing' },
  kidAdvised: {
    code: 'kid-missing',
    message: 'The header has no kid. {{vendor}} tries every key in the JWKS, so the token can still verify.',
    remedy: 'Add the signing key’s kid to the header.',
    path: 'kid',
    fix: signAgain('kid is added to the header'),
  },
  shape: { code: 'claim-value', message: '{{given}} {{vendor}} expects {{wanted}}.', remedy: 'Send {{wanted}}.' },
});

export const describeMember = (name: string, given: Json | undefined): Phrase =>
  given === undefined
    ? phrase('The header has no {{name}}.', { name })
    : phrase('{{name}} is {{value}}.', { name, value: quote(given) });

function checkFixed(name: string, wanted: string, given: Json | undefined, type: TokenType): Finding[] {
  const need = type.headerRules?.[name]?.need;
  if (given === wanted || need === 'optional') return [];
  return [
    messages[need ? 'required' : 'documented'](
      { given: describeMember(name, given), vendor: type.vendor, name, wanted: phrase(wanted) },
      { path: name, source: type.source, fix: { kind: 'set-header', name, value: wanted } },
    ),
  ];
}

/** For a member that names the signer's key. */
function checkRuled(name: string, rule: HeaderRule, header: JsonObject, { vendor, source }: TokenType): Finding[] {
  const { need, alternatives = [], help = '', shape } = rule;
  const names = [name, ...alternatives];
  const details = { path: name, source, severity: 'error' } as const;
  if (!names.some((candidate) => header[candidate])) {
    if (need === 'optional') return [];
    const params = { name, names: orList(names), vendor, help: phrase(help) };
    return [messages[name === 'kid' ? 'kidRequired' : 'missing'](params, details)];
  }
  if (!shape || shape.pattern.test(asText(header[name]) ?? '')) return [];
  return [messages.shape({ given: describeMember(name, header[name]), vendor, wanted: phrase(shape.wanted) }, details)];
}

/** Checks the header against the one that the vendor documents, but for `alg`. */
export function checkHeaderMembers(header: JsonObject, type: TokenType): Finding[] {
  return Object.entries(type.header).flatMap(([name, wanted]) => {
    const rule = type.headerRules?.[name];
    if (wanted !== '') return checkFixed(name, wanted, header[name], type);
    if (rule) return checkRuled(name, rule, header, type);
    return name === 'kid' && !asText(header.kid)
      ? [messages.kidAdvised({ vendor: type.vendor }, { source: type.source })]
      : [];
  });
}
