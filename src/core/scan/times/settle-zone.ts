import { formatOffset } from '../../basics/time';
import { secondsOf, type Assumptions } from '../../stamps/place-stamp';
import { OFFSETS_IN_USE, type Zone } from '../../stamps/zones';
import { FRESH, highest, isFresh, SKEW, type Settled, type Witness } from './evidence';

export const nameZone = (zone: Zone): string =>
  typeof zone === 'number' && zone !== 0
    ? formatOffset(zone)
    : zone === 'local'
      ? 'this computer’s zone'
      : zone === 'utc' || zone === 0
        ? 'UTC'
        : String(zone);

const isRefused = ({ status = 0 }: Witness) => status === 400 || status === 401 || status === 403;
const isAccepted = ({ status = 0 }: Witness) => status > 0 && status < 400;

/** Holds the witnesses against a zone. */
function hearing(witnesses: Witness[], assumptions: Assumptions, zone: number) {
  const aged = witnesses.map((witness) => {
    const age = (secondsOf(witness.stamp, { ...assumptions, zone }) ?? NaN) - witness.issued;
    const lifetime = (witness.expires ?? Infinity) - witness.issued;
    return { ...witness, age, lifetime, isLive: age >= -SKEW && age < lifetime };
  });
  return {
    zone,
    aged,
    // A rejected token may be the very one whose signer took local time for UTC.
    fresh: aged.filter((each) => isFresh(each.age) && !isRefused(each)),
    early: aged.filter(({ age }) => age < -SKEW).length,
  };
}

type Hearing = ReturnType<typeof hearing>;

/**
 * West of UTC, tokens would otherwise be seen before they were made. East of it they would only be old, as tokens in
 * a log of rejections are, so that takes more: the server accepted them, or several are fresh to the minute.
 */
function isProven({ zone, fresh, aged }: Hearing, inUtc: Hearing): boolean {
  if (fresh.length < 2 || 3 * fresh.length < aged.filter((each) => !isRefused(each)).length) return false;
  if (zone < 0) return true;
  if (aged.some((each, index) => isRefused(each) && each.isLive && !inUtc.aged[index]?.isLive) && fresh.length < 10)
    return false;
  const exact = fresh.filter(({ age, lifetime }) => age <= 2 * SKEW && Math.abs(lifetime - zone) > FRESH);
  return fresh.filter(isAccepted).length >= 2 || new Set(exact.map(({ issued }) => issued)).size >= 3;
}

/** The zone of timestamps that have none. `meanings` are those of a name that regions share, if they have one. */
export function settleZone(
  meanings: readonly number[],
  witnesses: Witness[],
  assumptions: Assumptions,
  chosen?: Zone,
): Settled<Zone> {
  const subject = meanings.length > 0 ? 'The zone’s name has several meanings. Times' : 'Times with no zone';
  const taken = (value: Zone, why = '') => ({
    value,
    note: { about: 'zone' as const, text: `${subject} were taken as ${nameZone(value)}${why}.` },
  });
  if (chosen !== undefined) return taken(chosen, ', as you chose');
  const FITS = ', which fits the tokens’ iat';
  const hear = (zone: number) => hearing(witnesses, assumptions, zone);
  if (meanings.length > 0) {
    const best = highest(meanings.map(hear), ({ fresh, early }) => fresh.length - early);
    return taken(best?.zone ?? 0, best?.fresh.length ? FITS : '');
  }

  const inUtc = hear(0);
  const possible = OFFSETS_IN_USE.map(hear).filter(({ early }) => 10 * early <= witnesses.length);
  const best = highest(possible, ({ fresh }) => fresh.length);
  const rival = best && best.fresh.length > inUtc.fresh.length ? best : undefined;
  if (rival && isProven(rival, inUtc))
    return taken(rival.zone, `${FITS}. If the log is in UTC, the signer’s clock is off by as much`);
  const wouldDiffer = rival?.aged.some(({ isLive }, index) => isLive !== inUtc.aged[index]?.isLive);
  if (!wouldDiffer && 2 * inUtc.early <= witnesses.length) return taken('utc', inUtc.fresh.length > 0 ? FITS : '');
  const doubt = rival
    ? `the tokens’ iat would also fit ${nameZone(rival.zone)}`
    : 'most tokens are then seen before they were made';
  return {
    value: 'utc',
    note: {
      about: 'zone',
      isQuestion: true,
      text: `In which zone is the log? Its times have no zone and were taken as UTC, but ${doubt}.`,
      answers: [rival?.zone ?? 'local', 'utc'].map((zone) => ({ label: `Use ${nameZone(zone)}`, choice: { zone } })),
    },
  };
}
