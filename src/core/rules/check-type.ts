import { generic } from '../token-types/generic';
import { reasonsFor, type Recognition } from '../token-types/recognise';
import type { TokenType } from '../token-types/token-type';
import type { Token } from '../token/token';
import { defineMessages } from '../vocabulary/define-messages';
import { signAgain, type Finding } from '../vocabulary/finding';
import { phrase } from '../vocabulary/phrase';
import { claimsOf } from './check-rules';

const messages = defineMessages('type', {
  probable: {
    code: 'type-probable',
    message: 'It is checked as {{name}}, because {{reasons}}. Another service’s token could look the same.',
    remedy: 'If it is not meant for that service, choose the generic type {{@type}}.',
  },
  resembles: {
    code: 'type-resembles',
    message: 'It resembles a {{name}} token, because {{reasons}}. That is too little to apply those rules.',
    remedy: 'If it is one, choose that type {{@type}}.',
  },
  encrypted: {
    code: 'token-not-signed',
    message: 'The token is encrypted (JWE). {{vendor}} takes a signed token (JWS) of three parts.',
    remedy: 'Sign it instead of encrypting it, or send just the signed token inside.',
    fix: signAgain('It is signed, not encrypted'),
  },
});

const checkAs = ({ id, name }: TokenType) => ({ action: { kind: 'use-type', type: id, name } }) as const;

/** Says so when the type is a guess, and offers the other reading. */
export function describeGuess(token: Token, { type, confidence, resembles }: Recognition): Finding[] {
  const describe = (guess: TokenType) => ({ name: guess.name, reasons: phrase(reasonsFor(guess, claimsOf(token))) });
  if (confidence === 'probable') return [messages.probable(describe(type), checkAs(generic))];
  return resembles ? [messages.resembles(describe(resembles), checkAs(resembles))] : [];
}

/** `pasted` is the outer token, which may have been decrypted since. */
export function checkIsSigned(pasted: Token, { algorithms, vendor, source }: TokenType): Finding[] {
  if (!pasted.isEncrypted || algorithms.length === 0) return [];
  return [messages.encrypted({ vendor }, { source })];
}
