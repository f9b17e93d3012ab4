import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding, type FindingDetails } from '../vocabulary/finding';
import type { Phrase } from '../vocabulary/phrase';

const CUT = { code: 'token-truncated', source: rfc(7515, '7.1') } as const;

const messages = defineMessages('truncation', {
  cut: {
    ...CUT,
    message: '{{missing}}',
    remedy: 'Copy the token again, whole. If it reached the vendor like this, look for a length limit on its way.',
  },
  atUsualLimit: {
    ...CUT,
    message:
      '{{missing}} The token is exactly {{length}} characters long, a usual limit of a column, field or log line.',
    remedy: 'Widen whatever holds the token to well over {{length}} characters.',
  },
});

const ROUND_LENGTHS = new Set([
  100, 128, 200, 250, 255, 256, 300, 400, 500, 512, 1000, 1023, 1024, 2000, 2047, 2048, 4000, 4095, 4096, 8000, 8192,
]);

export const truncated = ({ length }: string, missing: Phrase, details?: FindingDetails): Finding =>
  ROUND_LENGTHS.has(length) ? messages.atUsualLimit({ missing, length }, details) : messages.cut({ missing }, details);
