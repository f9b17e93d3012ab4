import { formatDuration, formatOffset, formatUtc } from '../basics/time';
import type { TokenType } from '../token-types/token-type';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, signAgain, type Finding } from '../vocabulary/finding';
import { askFirst } from '../vocabulary/fix';
import { phrase, type Phrase } from '../vocabulary/phrase';
import { withNotes } from '../vocabulary/with-notes';

const TOLERATED_SKEW = 60;
/** A lifetime this short was mostly meant in minutes or hours. */
const FLEETING = 30;
const hours = (list: string) => list.split(' ').map((value) => Number(value) * 3600);
const EAST = hours('1 2 3 3.5 4 4.5 5 5.5 5.75 6 6.5 7 8 8.75 9 9.5 10 10.5 11 12 12.75 13 13.75 14');
const WEST = hours('-1 -2 -2.5 -3 -3.5 -4 -5 -6 -7 -8 -9 -9.5 -10 -11');
const USE_UTC =
  'Take the time as seconds since the epoch, not from a local date: DateTime.UtcNow in .NET, time.time() in Python, Instant.now() in Java.';

const ZONE = { code: 'time-zone-offset', remedy: USE_UTC, path: 'iat', source: rfc(7519, '2') } as const;
const IN_FUTURE = {
  code: 'issued-in-future',
  remedy: 'Sync the signer’s clock, and backdate iat by 30 s.',
  path: 'iat',
  source: rfc(7519, '4.1.6'),
} as const;
const EXPIRED = { code: 'expired', message: 'The token expired at {{time}}, {{when}}.' } as const;

const messages = defineMessages('clock', {
  zoneAhead: {
    ...ZONE,
    message: 'iat is {{time}}, {{ahead}} in the future. That fits a signer in {{zone}} who took local time for UTC.',
    certainty: 'likely',
  },
  zoneBehind: {
    ...ZONE,
    message:
      'If this token was made just now, its signer is in {{zone}} and took local time for UTC: iat is {{behind}} behind. If not, it is simply old.',
    severity: 'info',
  },
  inFuture: {
    ...IN_FUTURE,
    message: 'iat is {{time}}, {{ahead}} in the future. The signer’s clock is fast, or the one checking it is slow.',
    severity: 'error',
  },
  slightlyInFuture: {
    ...IN_FUTURE,
    message:
      'iat is {{time}}, {{ahead}} in the future. The signer’s clock is fast, or the one checking it is slow; many verifiers tolerate this much.',
    severity: 'warning',
  },
  expired: { ...EXPIRED, remedy: 'Sign a new token, and renew cached ones before they expire.' },
  neverSet: {
    ...EXPIRED,
    remedy: 'That is a date that was never set. Have the signer give the current time in seconds plus the lifetime.',
  },
  notYetValid: {
    code: 'not-yet-valid',
    message: 'nbf is {{time}}, so the token is not valid for another {{wait}}.',
    remedy:
      'Wait until then, or sign with an earlier nbf or none. If it was meant to be now, the signer’s clock is fast.',
    path: 'nbf',
    source: rfc(7519, '4.1.5'),
  },
});

/** The zone whose local time, taken for UTC, gives this `iat` for a token made in the last `age` seconds. */
const zoneAt = (ahead: number, zones: number[], age: number) =>
  zones.find((offset) => ahead <= offset + TOLERATED_SKEW && ahead >= offset - age);

function checkIssue(iat: number, { lifetime, vendor }: TokenType, now: number): Finding | undefined {
  const ahead = iat - now;
  if (ahead < 1) return undefined;
  const fix = signAgain('Times come from this computer’s clock');
  const params = { time: formatUtc(iat), ahead: formatDuration(ahead) };
  const zone = zoneAt(ahead, EAST, 600);
  if (zone) return messages.zoneAhead({ ...params, zone: formatOffset(zone) }, { fix });
  if (ahead <= TOLERATED_SKEW && !lifetime.allowsNoSkew) return messages.slightlyInFuture(params, { fix });
  return withNotes(
    messages.inFuture(params, { fix }),
    lifetime.allowsNoSkew && phrase('{{vendor}} rejects any iat ahead of its clock.', { vendor }),
  );
}

/** The claim by which the token ends, and when. Once exp has passed, nothing else is worth saying. */
function endOf(dates: Record<string, number>, type: TokenType, now: number): [claim: string, time: number] {
  const { iat, exp = Infinity } = dates;
  const { implied } = type.lifetime;
  if (implied !== undefined && iat !== undefined && iat + implied < exp) return ['iat', iat + implied];
  const passed = type.claims.find(({ name, generated }) => generated === 'exp' && (dates[name] ?? Infinity) <= now);
  return passed && now < exp ? [passed.name, dates[passed.name] ?? exp] : ['exp', exp];
}

/** Why the token ended when it did, where exp alone does not say. */
function notesOnEnd(path: string, end: number, iat: number | undefined, type: TokenType, now: number): Phrase[] {
  if (iat !== undefined && end <= iat) return [phrase('{{path}} is not after iat, so it was never valid.', { path })];
  const { vendor, lifetime } = type;
  const { grace = 0, isImpliedUsual } = lifetime;
  const lasted = formatDuration(end - (iat ?? end));
  const notes = iat !== undefined && end - iat <= FLEETING ? [phrase('It lasted only {{lasted}}.', { lasted })] : [];
  if (now < end + grace)
    notes.push(phrase('{{vendor}} allows {{grace}} more for clock drift.', { vendor, grace: formatDuration(grace) }));
  else if (path === 'iat' && isImpliedUsual)
    notes.push(phrase('Each server sets its own limit, and {{lasted}} after iat is a usual one.', { lasted }));
  else if (path === 'iat') notes.push(phrase('{{vendor}} ends it {{lasted}} after iat.', { vendor, lasted }));
  else if (path !== 'exp') notes.push(phrase('{{vendor}} ends it at {{path}}, whatever exp says.', { vendor, path }));
  return notes;
}

function checkExpiry(dates: Record<string, number>, type: TokenType, now: number): Finding[] {
  const { iat } = dates;
  const [path, end] = endOf(dates, type, now);
  if (now < end) return [];
  const { grace = 0, isImpliedUsual } = type.lifetime;
  const mayStillWork = (path === 'iat' && isImpliedUsual) || now < end + grace;
  const when =
    now - end < 1
      ? phrase('this very second')
      : phrase('{{ago}} before the time of this check', { ago: formatDuration(now - end) });
  const expired = withNotes(
    messages[end <= 0 ? 'neverSet' : 'expired'](
      { time: formatUtc(end), when },
      {
        path,
        severity: mayStillWork ? 'warning' : 'error',
        source: path === 'exp' ? rfc(7519, '4.1.4') : type.source,
        fix: signAgain('The token is issued now'),
      },
    ),
    ...notesOnEnd(path, end, iat, type, now),
  );

  // West of UTC the mistake looks just like an old token, so it can only be a hint.
  const zone = iat === undefined ? undefined : zoneAt(iat - now, WEST, 120);
  if (!zone) return [expired];
  return [expired, messages.zoneBehind({ zone: formatOffset(zone), behind: formatDuration(zone) })];
}

/** The only rules whose outcome depends on when the token is checked. */
export function checkClock(dates: Record<string, number>, type: TokenType, now: number): Finding[] {
  const { iat, nbf } = dates;
  const issue = iat === undefined ? undefined : checkIssue(iat, type, now);
  const findings = [...(issue ? [issue] : []), ...checkExpiry(dates, type, now)];
  const followsFromIat = issue?.severity === 'error' && iat !== undefined && (nbf ?? 0) <= iat + TOLERATED_SKEW;
  if (nbf !== undefined && now < nbf && !followsFromIat) {
    const fix = { kind: 'remove-claim', name: 'nbf' } as const;
    const question = askFirst('Is it meant to work now?', 'Leave nbf out', 'It then works before that time.', fix);
    findings.push(
      messages.notYetValid(
        { time: formatUtc(nbf), wait: formatDuration(nbf - now) },
        nbf - now <= TOLERATED_SKEW ? { fix } : { question },
      ),
    );
  }
  return findings;
}
