import type { JsonObject } from '../basics/json';
import { formatDuration } from '../basics/time';
import type { TokenType } from '../token-types/token-type';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import { phrase } from '../vocabulary/phrase';
import { withNotes } from '../vocabulary/with-notes';
import { span } from './check-lifetime';

const BOUND = { remedy: 'Set exp to less than now + {{max}}, such as now + {{initial}}.', path: 'exp' } as const;

const messages = defineMessages('time-left', {
  tooFarAhead: { ...BOUND, code: 'lifetime-too-long', message: 'exp is {{span}} ahead. {{rule}}' },
  rejectedWhenNew: {
    ...BOUND,
    code: 'lifetime-too-long',
    message: 'exp is {{span}} after iat. {{rule}} So it was rejected when new.',
    severity: 'warning',
  },
  maybeStillRejected: {
    ...BOUND,
    code: 'lifetime-too-long',
    message: 'exp is {{span}} after iat. {{rule}} So it was rejected when new, and may be still.',
    severity: 'warning',
  },
  nearTheLimit: {
    ...BOUND,
    code: 'lifetime-long',
    message: 'exp is {{span}} ahead. {{rule}} If the signer’s clock is a little fast, it is rejected.',
    severity: 'info',
  },
});

/** Signers set iat back by up to this much, against clock drift. */
const USUAL_BACKDATE = 60;
const NEAR_THE_BOUND = 5;

/** For a vendor whose bound on `exp` counts from its own clock, not from `iat`. */
export function checkTimeLeft(
  { iat, exp }: Record<string, number>,
  claims: JsonObject,
  { lifetime: stated, vendor, source, isTeams }: TokenType,
  now: number,
): Finding[] {
  // A profile may bound the lifetime of a token that has no iat to count from.
  const lifetime = isTeams && iat === undefined ? { ...stated, from: 'either' as const } : stated;
  const exception = lifetime.exceptions?.find(({ appliesTo }) => appliesTo(claims));
  const max = exception?.max ?? lifetime.max;
  if (!lifetime.from || max === undefined || exp === undefined) return [];
  const left = Math.round(exp - now);
  const whole = Math.round(exp - (iat ?? exp));
  const rule = phrase(
    lifetime.from === 'now'
      ? '{{vendor}} allows at most {{limit}} from its own clock.'
      : '{{vendor}} allows at most {{limit}}.',
    { vendor, limit: span(max) },
  );
  const params = { rule, max, initial: lifetime.initial };
  const details = { source, fix: { kind: 'set-lifetime', seconds: lifetime.initial } } as const;

  if (left > max) {
    // A fast clock moved both times, which is reported on iat.
    const isClocksFault = iat !== undefined && whole <= max && iat - now > (lifetime.allowsNoSkew ? 0 : USUAL_BACKDATE);

    const certainty = exception?.isUnconfirmed ? 'unconfirmed' : undefined;
    const found = messages.tooFarAhead({ ...params, span: span(left) }, { ...details, certainty });
    return isClocksFault ? [] : [withNotes(found, exception && phrase(exception.says))];
  }
  if (lifetime.from === 'either' ? whole > max : left <= 0 && whole > max + USUAL_BACKDATE) {
    const report = lifetime.from === 'now' ? messages.rejectedWhenNew : messages.maybeStillRejected;
    return [report({ ...params, span: span(whole) }, details)];
  }
  if (lifetime.from === 'either' || left <= max - NEAR_THE_BOUND) return [];
  return [messages.nearTheLimit({ ...params, span: formatDuration(left) }, { source })];
}
