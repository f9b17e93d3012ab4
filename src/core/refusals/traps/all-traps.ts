import type { Finding } from '../../vocabulary/finding';
import type { Case } from '../case';
import type { Rejection } from '../../evidence/errors/read-rejections';
import { ASP_NET_CODE } from './asp-net-code';
import { OTHER_KEYS } from './other-keys';
import { SERVICE_QUIRKS } from './service-quirks';
import { TOKEN_HANDLING } from './token-handling';
import { VERIFIER_CODE } from './verifier-code';
import { WRONG_KINDS } from './wrong-kinds';
import { WRONG_PLACES } from './wrong-places';

const TRAPS = [
  ...WRONG_KINDS,
  ...TOKEN_HANDLING,
  ...VERIFIER_CODE,
  ...ASP_NET_CODE,
  ...OTHER_KEYS,
  ...WRONG_PLACES,
  ...SERVICE_QUIRKS,
];

/** A trap fits the evidence and proves nothing, so its cause is only likely. */
export function trapBehind(refusal: Rejection, held: Case): Finding | undefined {
  const trap = TRAPS.find(({ about, fits }) => about.includes(refusal.message.about) && fits(held, refusal));
  return trap && { ...trap.cause, severity: 'error', certainty: 'likely' };
}
