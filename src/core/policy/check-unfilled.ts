import { isObject, type Json } from '../basics/json';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import { quote } from '../vocabulary/phrase';
import { holdsVariable } from '../vocabulary/placeholders';
import { readVariable } from './variables';

const messages = defineMessages('policy-unfilled', {
  variable: {
    code: 'claim-placeholder',
    message: '{{path}} is {{value}}, a variable that was never filled in.',
    remedy: 'Put the agent’s real value in its place before signing. What follows the = is only a sample.',
  },
  misplaced: {
    code: 'claim-placeholder',
    message: '{{path}} has {{value}}, where a variable cannot be filled in.',
    remedy: 'A variable stands for a whole id or a whole custom_data value. Use it so, or write the real text.',
  },
});

function check(value: Json, names: string[], isWhole: boolean): Finding[] {
  if (Array.isArray(value)) return value.flatMap((item) => check(item, names, false));
  if (isObject(value))
    return Object.entries(value).flatMap(([name, item]) =>
      holdsVariable(name) ? check(name, names, false) : check(item, [...names, name], isWhole),
    );
  if (typeof value !== 'string' || !holdsVariable(value)) return [];
  const path = names.join('.') || 'policy';
  return [messages[isWhole && readVariable(value) ? 'variable' : 'misplaced']({ path, value: quote(value) }, { path })];
}

const MOST_FINDINGS = 20;

/** The editor's variables, wherever they are left in a policy that is taken as it stands. */
export const checkUnfilled = (policy: Json): Finding[] => check(policy, [], true).slice(0, MOST_FINDINGS);
