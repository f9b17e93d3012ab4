import { readRejections } from '../../evidence/errors/read-rejections';
import type { Verifier } from '../../evidence/errors/verifier';
import { anyOf } from '../../evidence/patterns';
import type { TokenType } from '../../token-types/token-type';
import type { Call } from './traffic';

const OTHER_TOKENS =
  /unexpected token|syntax ?error: invalid token|(?:[cx]srf|page|next|sync|captcha|continuation|card|device)[ _-]?token/gi;
const OF_CREDENTIALS =
  /token|jw[tks]|bearer|signature|unauth|authenticat|authori[sz]|credential|assertion|\bclaim|invalid_(?:grant|client)/i;
const PLAINLY = anyOf(
  [
    /\b(?:unauthenticated|unauthori[sz]ed|not[_ ]auth(?:ed|enticated)|invalid_auth|authentication[_ ](?:failed|required))\b/,
    /\b(?:invalid|expired|missing)[_ ](?:(?:access|auth|bearer)[_ ])?(?:token|jwt)\b/,
    /\b(?:access[_ ])?token[_ ](?:is |has )?(?:expired|revoked|invalid)\b/,
  ],
  'i',
);

/** Whether an error with a status other than 401 or 403 is a rejection. `type` is that of the token sent. */
export function isAboutCredentials(
  { status, grant, said = '' }: Call,
  verifiers: readonly Verifier[],
  type?: TokenType,
): boolean {
  const isRedirect = status >= 300 && status < 400;
  if (isRedirect && !type) return false;
  const isClientError = status < 500 && status !== 404 && status !== 429;
  if (grant !== undefined && isClientError && /"error"/.test(said)) return true;
  const text = (isRedirect ? said.replace(/\+|%20/g, ' ') : said).replace(OTHER_TOKENS, '');
  if (isClientError && PLAINLY.test(text)) return true;
  const namesCredentials = OF_CREDENTIALS.test(text);
  if (!namesCredentials && !type) return false;
  return readRejections(text, verifiers, type).some(({ message, verifier }) => {
    if (message.isGuess) return isClientError && namesCredentials && message.about !== 'any';
    if (!isClientError && message.about === 'any') return false;
    return namesCredentials || status === 431 || Boolean(type && verifier.types?.includes(type.id));
  });
}
