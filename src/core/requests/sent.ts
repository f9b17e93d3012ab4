import type { Token } from '../token/token';
import type { TokenType } from '../token-types/token-type';

/** A token, and the text that it was sent in. */
export interface Sent {
  token: Token;
  type: TokenType;
  text: string;
}
