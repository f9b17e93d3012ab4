import { defineMessages } from './define-messages';
import type { Finding } from './finding';
import { quote } from './phrase';

const PLACEHOLDERS = [
  /^(?:YOUR|MY|INSERT|REPLACE|ENTER)[_ -][A-Z][A-Z\d_ -]*$/,
  /^your[_ -](?:[a-z]+[_ -]){0,3}(?:key|id|secret|name|email|license|token|here)$/i,
  /^(?:[A-Z]+_){0,3}(?:(?:SDK|APP|API|LICENSE)_KEY|(?:CLIENT|USER|APP)_ID)$/,
  /\$\{[\w. -]{1,80}\}|\{\{[\w. $-]{1,80}\}\}/,
  /^(?:<[\w. -]{3,80}>|\{[A-Za-z_]{3,80}\})$/,
  /^(?:\$[A-Z][A-Z\d_]{2,80}|%[A-Z][A-Z\d_]{2,80}%|process\.env\.\w+)$/,
  /^(?:undefined|null|None|NaN|\[object Object\]|CHANGE_?ME|TODO)$/,
];

/** Whether the text holds "{{name=sample}}", which is how the policy editor spells a variable. */
export function holdsVariable(text: string): boolean {
  const start = text.search(/\{\{[^{}=]{0,200}=/);
  return start >= 0 && text.includes('}}', start);
}

/** A template that was never filled in, or a variable that was never set. */
export function isPlaceholder(text: string): boolean {
  const trimmed = text.trim();
  return holdsVariable(text) || PLACEHOLDERS.some((pattern) => pattern.test(trimmed));
}

const messages = defineMessages('placeholder', {
  found: {
    code: 'claim-placeholder',
    message: '{{name}} is {{value}}, which looks like a placeholder or an unset variable.',
    remedy: 'Put in the real value, and check that the signer’s configuration is loaded.',
    certainty: 'likely',
  },
});

export const placeholderIn = (name: string, value: string): Finding =>
  messages.found({ name, value: quote(value) }, { path: name });
